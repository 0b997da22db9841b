"""marshmallow schemas, derived from the declared inputs and the answers. The only user of marshmallow."""
