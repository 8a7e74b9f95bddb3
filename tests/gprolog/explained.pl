explained(none, none).
