"""A run of the gate as JUnit XML: one test case for each obligation, and one for the tree."""

from __future__ import annotations

import re
from collections.abc import Sequence
from xml.etree import ElementTree

from pyforte.check.result import Breach, Result

# XML has no way to write these, escaped or not.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def junit_xml(result: Result) -> str:
    suites = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(suites, "testsuite", name="forte proofs")
    for standing in result.standings:
        obligation = standing.obligation
        path = obligation.statement.file
        seconds = sum(m.seconds for m in result.modules.values() if m.source.path == path)
        case = ElementTree.SubElement(
            suite,
            "testcase",
            classname=obligation.kind,
            name=obligation.id,
            file=path,
            line=str(standing.line or 1),
            time=f"{seconds:.3f}",
        )
        if standing.status != "verified":
            _fail(case, standing.status, standing.breaches)
    # Without this case, a run could fail with every test case green.
    tree = ElementTree.SubElement(suite, "testcase", classname="project", name="tree")
    if unowned := [breach for breach in result.breaches if not breach.obligations]:
        _fail(tree, unowned[0].status, unowned)
    for element in (suites, suite):
        element.set("tests", str(len(suite)))
        element.set("failures", str(len(suite.findall("testcase/failure"))))
        element.set("errors", "0")
        element.set("time", f"{result.seconds:.3f}")
    ElementTree.indent(suites)
    text = _UNWRITABLE.sub("\ufffd", ElementTree.tostring(suites, encoding="unicode"))
    return f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n'


def _fail(case: ElementTree.Element, status: str, breaches: Sequence[Breach]) -> None:
    text = "\n".join(map(str, breaches)) or status
    failure = ElementTree.SubElement(case, "failure", type=status, message=text.split("\n")[0])
    failure.text = text
