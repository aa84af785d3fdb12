"""Reachability, and the order of a walk."""

from pyforte.graphs import preorder, reachable


def test_each_node_is_asked_about_once_even_in_a_circle():
    edges, asked = {1: [2, 3, 2], 2: [3, 1], 3: [], 4: [1]}, []

    def following(node):
        asked.append(node)
        return edges[node]

    assert reachable([1, 1], following) == {1, 2, 3}
    assert sorted(asked) == [1, 2, 3]


def test_a_long_chain_needs_no_deep_stack():
    assert len(reachable([0], lambda n: [n + 1] * (n < 50_000))) == 50_001
    assert list(preorder(0, lambda n: [n + 1] * (n < 50_000))) == list(range(50_001))


def test_a_node_comes_before_its_children_and_they_keep_their_order():
    children = {"a": "bcb", "b": "d", "c": "", "d": ""}
    assert "".join(preorder("a", children.get)) == "abdcbd"
