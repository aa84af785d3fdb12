"""The reviewer's pages: static files that open from disk. Private."""
