"""Prints a Me that has every attribute of Oracle's SDK models, each text and number with a value of its own."""

import itertools
import json

from oci.identity_domains import models

numbers = itertools.count(710_000_001)


def filled(declared):
    if declared.startswith("list["):
        return [filled(declared[len("list[") : -1])]
    if declared == "bool":
        return True
    if declared == "int":
        return next(numbers)
    if declared in ("str", "object"):
        return str(next(numbers))
    model = getattr(models, declared)()
    return {name: filled(model.swagger_types[field]) for field, name in model.attribute_map.items()}


if __name__ == "__main__":
    print(json.dumps(filled("Me")))
