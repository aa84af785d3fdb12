"""The typing rules, with inference. Private."""
