namespace Yamlwright.Checks.Fuzzing;

/// <summary>The inputs that mutation starts from, and the words of each language.</summary>
internal static class Seeds
{
    public const string Document = """
        # opening
        base: &base {size: 1, tags: [a, "b"]}
        items:
          - name: one  # first
            <<: *base
          - {name: two, size: 2.5, when: 2024-01-02T03:04:05Z}
          - [1, null, *base]
        set: !!set {x, y}
        text: |
          line
        none:

        """;

    public static readonly string[] YamlWords =
    [
        "- ",
        ": ",
        "? ",
        " #",
        "&x ",
        "*x",
        "!t ",
        "!!str ",
        "!!int ",
        "<<: ",
        "|\n",
        ">-\n",
        "|+1\n",
        "---\n",
        "...\n",
        "%YAML 1.1\n---\n",
        "%TAG ! x\n",
        "~",
        "0x1",
        "0o7",
        "1:30",
        ".inf",
        "\\u00e9",
        "\n  ",
        "{}",
        "[]",
    ];

    public static readonly string[] Paths =
    [
        ".items[name=one].size",
        "/items/0/<<",
        "**.tags[*]",
        "(.base)+(.items[0:2])-(.none)",
        ".items[size>=1][parent(2)][name()]",
        "&base[.=~/^s/]",
        ".items[max(size)]",
        ".set.x",
        "[\"new key\"].b[0]",
    ];

    public static readonly string[] PathWords =
    [
        "*",
        "**",
        "[*]",
        "[-1]",
        "[1:]",
        "&base",
        "[!has_child(name)]",
        "[unique()]",
        "[distinct(name)]",
        "[min()]",
        "[parent()]",
        "[name()]",
        "=~",
        "^",
        "$",
        "%",
        "<",
        "!",
        "/",
        "+(",
        "-(",
        "&(",
        ".items",
        ".base",
        ".size",
        ".text",
        ".none",
    ];

    public static readonly string[] Expressions =
    [
        ".items[] | select(.name == \"o*\") | .size += 1",
        ". * {\"base\": {\"new\": [1]}} | del(.none)",
        "(.. | strings) |= sub(\"(a)\"; \"${1}b\")",
        "reduce .items[] as $i (0; . + ($i | length))",
        "def f(x): if x then 1 else \"\\(.)\" end; try f(.a) catch .",
        ".items |= sort_by(.name) | .base anchor = \"x\"",
        ".items[1].when | tz(\"UTC\") | format_datetime(\"Jan _2 15:04\")",
        ".text style = \"double\" | ... comments = \"c\"",
        "with_entries(.key |= upcase) | to_json | from_yaml",
        ".items[1:] as [$a, $b] | {$a, b: $b} | to_xml",
        ".base |= . + {\"k\": .tags[0:1]}",
        "[paths] | map(join(\".\")) | unique",
        "setpath([\"a\", 1]; .base) | explode(.)",
    ];

    public static readonly string[] ExpressionWords =
    [
        " | ",
        " = ",
        " |= ",
        " += ",
        " *= ",
        " * ",
        " *+d ",
        " - ",
        " / ",
        " % ",
        " // ",
        " == ",
        " < ",
        " and ",
        "; ",
        ", ",
        "?",
        "..",
        "...",
        ".[]",
        ".[-1]",
        ".items",
        ".base",
        ".text",
        ".none",
        ".set",
        "\"s\"",
        "null",
        " tag = \"!t\"",
        " alias = \"base\"",
        " style = \"flow\"",
        " line_comment = \"c\"",
        " as $v | ",
        "$v",
        " ireduce ",
        .. Yamlwright
            .Expressions.BuiltinTable.Standard.Names.Where(name => name != "shuffle")
            .SelectMany(name => (string[])[$" | {name}", $" | {name}(.)", $" | {name}(1; .)", $" | {name}(\"a\")"]),
        .. Formats.YamlFormats.All.SelectMany(format => (string[])[$" | to_{format.Name}", $" | from_{format.Name}"]),
    ];

    public static readonly Dictionary<string, (string Text, string[] Words)> ByFormat = new()
    {
        ["xml"] = (
            "<?xml version=\"1.0\"?>\n<!DOCTYPE r [<!ENTITY e \"x\">]>\n<!-- c --><r a=\"1\" xmlns:n=\"u\">t<n:b>&amp;&e;</n:b><n:b/><!-- d --><c><![CDATA[ x ]]></c><?p q?></r>\n",
            ["<a>", "</a>", "<a/>", "<!--", "-->", "<![CDATA[", "]]>", "<?", "?>", "<!", "&#10;", "&", " b='c'"]
        ),
        ["toml"] = (
            "# c\na = 1_0 # d\n\"k.x\".y = 'z'\n[t.u] # e\nl = [1.5, # f\n {i = 0b1}, []]\ns = \"\"\"\nx\\n\"\"\"\n[[r]]\nd = 2024-01-02T03:04:05Z\n[[r]]\n[r.s]\nt = 03:04:05\n",
            ["[[r]]\n", "[t]\n", "k = ", "inf", "true", "'''", "\"\"\"", "0x1F", "\\u00e9", "{}", "[]", " # c\n"]
        ),
        ["jsonc"] = (
            "// c\n{\n  \"a\": [1, {\"b\": null}], /* d */\n  \"e\": {\n    \"f\": \"\\u00e9\", // g\n  },\n  \"h\": {}\n}\n",
            ["/*", "*/", "//", "\"k\": ", "1e3", "[]", "{}", ",\n"]
        ),
        ["csv"] = (
            "a,b,c\n1,\"x,\"\"y\"\"\",[1]\n007,k: v,\"l\nm\"\n",
            [";", "\"\"", "sep=;\n", "{a: 1}", "- x", "null", "2024-01-02", "*x", "? "]
        ),
        ["props"] = (
            "# c\na.b = 1\na.l.0: x\\\n  y\na.l.1 \\u00e9\n! d\nk\\ k=\n",
            [".0", ".b", "\\\n", "\\u", "\\t", "!", "[1]"]
        ),
        ["ini"] = (
            "; c\ntop = 1\n[s] ; d\na = \"x\" # e\nb: `y`\nl =\n  1\n  2\nm = \"\"\"p\nq\"\"\"\n",
            ["[s]\n", "k = ", "`", "\"\"\"", " ; c", ";"]
        ),
        ["hcl"] = (
            "# c\na = \"x${f(\"y\")}\" // d\nb \"l\" \"m\" {\n  n = 1 + 2\n  o = { k = [1, v.w], (e) = null }\n  h = <<-E\n  t\n  E\n}\nb \"l\" \"m\" {}\nf = [for x in y : x]\n",
            ["${", "%{", "$${", "<<E\n", "\nE\n", "/*", "*/", "//", "k = ", "b {", "\\u00e9", "true"]
        ),
        ["lua"] = (
            "-- c\nreturn {a = 1, [\"b\"] = {1.5, 'x\\65\\u{e9}', nil}; [2] = [==[\nl]==], h = -0x1F, i = 1/0}\n",
            ["return ", "--[[", "]]", "[[", "k = ", "_ENV", "\\z", "\\x41", "math.huge", "true", ";", "{}"]
        ),
    };
}
