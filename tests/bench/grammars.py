"""The built-in grammar, and any Bison grammar at several times its size."""
import random
import re

KEYWORDS = 480
STATEMENTS = 120
CLAUSES_EACH = 5
OPERATORS = 40


def _action(length: int, chance: random.Random) -> str:
    lines = [f"\t\t\t\tn->field{index} = ${chance.randint(1, length)};" for index in range(chance.randint(0, 5))]
    return "\n".join(["", "\t\t\t{", "\t\t\t\tNode *n = makeNode(Node);", *lines, "\t\t\t\t$$ = n;", "\t\t\t}"])


def _rule(name: str, alternatives: list[list[str]], chance: random.Random) -> str:
    written = [" ".join(symbols) + (_action(len(symbols), chance) if len(symbols) > 1 else "") or "%empty"
               for symbols in alternatives]
    return f"/* The rule for {name}. */\n{name}:\n\t\t" + "\n\t\t| ".join(written) + "\n\t;\n"


def generated() -> str:
    """An SQL-like LALR(1) grammar with the size and shape of PostgreSQL's.

    It has many statements that share leading keywords, optional clauses and lists, one large
    left-recursive expression rule, and hundreds of keywords that may also be names.
    """
    chance = random.Random(1974)
    soft = [f"SOFT_{index}" for index in range(KEYWORDS * 2 // 3)]
    hard = [f"WORD_{index}" for index in range(KEYWORDS // 3)]
    operators = [f"OPERATOR_{index}" for index in range(OPERATORS)]
    verbs, marks = hard[:12], hard[12:]
    operands = ["expression", "name", "name", "name_list", "qualified_name", "NUMBER", "STRING"]

    rules = {"script": [["script", "';'", "statement"], ["statement"]],
             "statement": [[f"statement_{index}"] for index in range(STATEMENTS)]}
    for index in range(STATEMENTS):
        head = [verbs[index % len(verbs)], soft[index]]
        own = chance.sample(marks, 6 * CLAUSES_EACH)
        clauses = [f"clause_{index}_{number}" for number in range(CLAUSES_EACH)]
        rules[f"statement_{index}"] = [head + ["name", *clauses], head + [own[5], "name_list"],
                                       head + [own[11], chance.choice(operands)]]
        for number, clause in enumerate(clauses):
            words = own[6 * number:6 * number + 4]
            rules[clause] = [[word, *chance.sample(soft, chance.randint(0, 1)), chance.choice(operands)]
                             for word in words[:chance.randint(3, 4)]]
            rules[clause] += [[]] if chance.random() < 0.4 else [["ONLY"]] if number == CLAUSES_EACH - 1 else []
            # A keyword that may be a name must not be all that tells two alternatives apart.
            for symbols in rules[clause]:
                if len(symbols) == 3 and symbols[1] in soft:
                    symbols.insert(2, "'='")
    rules["expression"] = [["expression", operator, "expression"] for operator in operators]
    rules["expression"] += [["'('", "expression", "')'"], ["qualified_name"], ["name", "'('", "expression", "')'"],
                            ["NUMBER"], ["STRING"]]
    rules["qualified_name"] = [["qualified_name", "'.'", "name"], ["name"]]
    rules["name_list"] = [["name_list", "','", "name"], ["name"]]
    rules["name"] = [["IDENTIFIER"], ["soft_keyword"]]
    rules["soft_keyword"] = [[keyword] for keyword in soft]

    tokens = ["IDENTIFIER", "NUMBER", "STRING", "ONLY", *soft, *hard]
    declarations = ["%token " + " ".join(tokens[at:at + 8]) for at in range(0, len(tokens), 8)]
    declarations += ["%left " + " ".join(operators[at:at + 4]) for at in range(0, OPERATORS, 4)]
    return "\n".join([*declarations, "%%", *(_rule(name, rule, chance) for name, rule in rules.items())])


def enlarged(text: str, times: int) -> str:
    """A Bison grammar with its rules and named tokens copied under new names."""
    declarations, rules, *epilogue = re.split(r"(?m)^%%[ \t]*$", text, maxsplit=2)
    word = r"[A-Za-z_][\w.]*"
    names = re.findall(rf"(?m)^({word})\s*:", rules)
    declared_start = re.search(r"(?m)^%start\s+(\S+)", declarations)
    start = declared_start[1] if declared_start else names[0]
    uncommented = re.sub(r"(?s)/\*.*?\*/", "", declarations)
    symbols = "\n".join(re.findall(
        r"(?m)^%(?:token|type|nterm|left|right|nonassoc|precedence)\b.*(?:\n+[ \t]+\S.*)*", uncommented))
    known = {*names, *re.findall(word, re.sub(r"%\w+|<[^<>']*>|'[^']*'|\"[^\"]*\"", "", symbols))}

    def copy(part: str, number: int) -> str:
        return re.sub(word, lambda found: f"{found[0]}__{number}" if found[0] in known else found[0], part)

    # A character literal can have only one precedence.
    symbols = re.sub(r"(?m)^%\w+[ \t]*$(?!\n+[ \t])", "", re.sub(r"'[^']+'", "", symbols))
    copies = range(1, times)
    head = re.sub(r"(?m)^%start.*", "", declarations) + "\n".join(copy(symbols, number) for number in copies)
    head += "\n%token " + " ".join(f"ENTER_COPY__{number}" for number in copies) + "\n%start all_copies\n"
    top = f"\nall_copies: {start} " + " ".join(f"| ENTER_COPY__{number} {start}__{number}" for number in copies) + ";\n"
    return "%%".join([head, top + rules + "".join(copy(rules, number) for number in copies), *epilogue])
