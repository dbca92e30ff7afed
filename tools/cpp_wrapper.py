"""Writes include/shortrate.hpp. The C ABI is regular, so each wrapper follows from a declaration."""

import re
import sys
from dataclasses import dataclass, field

from header import ROOT, Function, Header, Variable, publish, split_name

# The arrays that a function's result points into. Any other function keeps only one that is called `memory`.
KEPT = {
    "sr_curve_build": ("times", "zero_rates"),
    "sr_curve_from_qb": ("times", "zero_rates"),
    "sr_smith_wilson_build": ("times", "workspace", "zero_rates"),
    "sr_smith_wilson_extend": ("times", "workspace", "zero_rates"),
    "sr_fsp_extend": ("times", "zero_rates"),
    "sr_bdt_fit": ("rows",),
}


@dataclass
class Wrapper:
    parameters: list[str] = field(default_factory=list)
    arguments: list[str] = field(default_factory=list)
    guards: list[str] = field(default_factory=list)
    value: str | None = None
    is_member: bool = False


def class_name(struct: str) -> str:
    return struct.removeprefix("sr_").title().replace("_", "")


def length_of(parameters: list[Variable], index: int) -> Variable | None:
    """An array's length follows it, or follows the run of input arrays that it belongs to."""
    array = parameters[index]
    if array.base.startswith("sr_") and not array.name.endswith("s") and array.name != "out":
        return None
    for later in parameters[index + 1 :]:
        if later.type == "size_t" and later.name in ("n", f"{array.name}_len"):
            return later
        if later.type not in ("const double *", "const float *"):
            break
    return None


def wrap(function: Function, owner: str | None, classes: set[str]) -> Wrapper:
    wrapper, sizes = Wrapper(), dict[str, str]()
    for index, parameter in enumerate(function.parameters):
        name, base = parameter.name, parameter.base
        is_typed_pointer = parameter.is_pointer and base != "void"
        length = length_of(function.parameters, index) if is_typed_pointer else None
        if index == 0 and base == owner:
            wrapper.is_member, argument = True, "this"
        elif length or (name == "out" and "_batch" in function.name):
            view = "KeptView" if name in KEPT.get(function.name, ("memory",)) else "View"
            wrapper.parameters.append(f"{view}<{parameter.type.rstrip(' *')}> {name}")
            argument = f"{name}.data()"
            if not length:
                wrapper.guards.append(f"if (out.size() < {sizes['n']}) return FAIL(SR_OUTPUT_TOO_SHORT);")
            elif length.name in sizes:
                differs = f"{name}.size() && {name}.size() != {sizes[length.name]}"
                wrapper.guards.append(f"if ({differs}) return FAIL(SR_LENGTH_MISMATCH);")
            else:
                sizes[length.name] = f"{name}.size()"
        elif name in sizes:
            argument = sizes[name]
        elif name == "out":
            wrapper.value, argument = class_name(base) if base in classes else base, "&out"
        elif name == "forecast":
            wrapper.parameters.append(f"Optional<{base}> {name}")
            argument = f"{name}.get()"
        elif is_typed_pointer:
            wrapper.parameters.append(f"{parameter.type.rstrip(' *')} &{name}")
            argument = f"&{name}"
        else:
            wrapper.parameters.append(str(parameter))
            argument = name
        wrapper.arguments.append(argument)
    return wrapper


def render(function: Function, classes: set[str], header: Header) -> tuple[str, str]:
    """The declaration inside the class, and the definition after all classes."""
    owner, name = split_name(function.name, classes)
    fields = header.structs[owner] if owner else []
    wrapper = wrap(function, owner, classes)
    is_const = wrapper.is_member and function.parameters[0].is_const
    result = f"Result<{wrapper.value}>" if wrapper.value else "Status"
    signature = f"{name}({', '.join(wrapper.parameters)}){' const' * is_const}"
    call = f"{function.name}({', '.join(wrapper.arguments)})"
    refused = "0" if wrapper.value == "size_t" else f"detail::nan<{wrapper.value}>()"
    failure = f"{{\\1, {refused}}}" if wrapper.value else "\\1"
    body = [re.sub(r"FAIL\((\w+)\)", failure, guard) for guard in wrapper.guards]
    if wrapper.value:
        body += [f"{wrapper.value} out{{}};", f"const sr_status status = {call};", "return {status, out};"]
    else:
        body += [f"return {call};"]
    # A parameter must not shadow a field of its class.
    for taken in {variable.name for variable in fields} & {parameter.name for parameter in function.parameters}:
        signature, *body = (re.sub(rf"\b{taken}\b(?!\()", f"{taken}_", text) for text in [signature, *body])
    scope = f"{class_name(owner)}::" if owner else ""
    definition = f"inline {result} {scope}{signature} {{\n" + "".join(f"    {line}\n" for line in body) + "}\n"
    return f"    {'static ' * (not wrapper.is_member)}{result} {signature};\n", definition


def main() -> None:
    header = Header()
    functions = [f for f in header.functions if f.result == "sr_status"]
    # A calibration's workspace belongs to its model, and not to the struct of its result.
    candidates = [struct for struct in header.structs if not struct.endswith("_calibration")]
    owners = {f.name: split_name(f.name, candidates)[0] for f in functions}
    classes = {owner for owner in owners.values() if owner}
    members, definitions = dict.fromkeys(sorted(classes), ""), ""
    for function in functions:
        owner = owners[function.name]
        declaration, definition = render(function, classes, header)
        definitions += definition
        if owner:
            members[owner] += declaration
    text = "".join(f"using {class_name(s)} = {s};\n" for s in header.structs if s not in classes)
    text += "".join(f"struct {class_name(s)};\n" for s in members)
    for struct, declarations in members.items():
        name, fields = class_name(struct), header.structs[struct]
        text += f"\nstruct {name} : {struct} {{\n"
        text += f"    constexpr {name}(const {struct} &c = {{}}) : {struct}(c) {{}}\n"
        if all(f.count == 1 for f in fields):
            parameters = ", ".join(f"{f}_" for f in fields)
            text += f"    constexpr {name}({parameters}) : {struct}{{{', '.join(f.name + '_' for f in fields)}}} {{}}\n"
        text += f"{declarations}}};\n"
    template = (ROOT / "tools/shortrate.hpp.in").read_text()
    publish(
        ROOT / "include/shortrate.hpp",
        template.replace("@DECLARATIONS@", f"{text}\n{definitions}"),
        "--check" in sys.argv,
    )


if __name__ == "__main__":
    main()
