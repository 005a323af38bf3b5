namespace Yamlwright.Tests.Library;

/// <summary>Nodes behave as those of <c>JsonNode</c> do.</summary>
public class NodeIdentityTests
{
    public static TheoryData<string> Ways => ["indexer", "item", "add", "set", "append", "new list", "evaluated"];

    [Theory]
    [MemberData(nameof(Ways))]
    public void ALooseNodeIsTheNodeInTheTree(string way)
    {
        var document = YamlDocument.Parse("old:  # stays\n  inner: {n: 1}\nlist: [0]\nnone:\n");
        (YamlNode outer, YamlNode inner) = (YamlNode.CreateMapping(), YamlNode.CreateMapping());
        outer["inner"] = inner;
        if (way == "evaluated")
            outer.Evaluate("[.] | length");
        Action put = way switch
        {
            "item" => () => document["list"][0] = outer,
            "add" => () => document["list"].Add(outer),
            "set" => () => document.Set(".a.b", outer),
            "append" => () => document.Append(".list", outer),
            "new list" => () => document.Append(".none", outer),
            _ => () => document["old"] = outer,
        };
        put();
        inner["n"] = 7;
        Assert.Same(document, outer.Document);
        Assert.Equal(7, YamlDocument.Parse(document.ToString()).Get(inner.Path + ".n").GetValue<int>());
        Assert.Contains("# stays", document.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void AComputedResultIsLoose()
    {
        var document = YamlDocument.Parse("a: 1\n");
        YamlNode result = document.Evaluate("{\"b\": .a}").Single();
        document["c"] = result;
        result["b"] = 2;
        Assert.Equal("a: 1\nc:\n  b: 2\n", document.ToString());
    }

    [Fact]
    public void TheRootThatADocumentIsGivenIsItsRoot()
    {
        YamlNode root = YamlNode.CreateMapping();
        var document = new YamlDocument(root);
        root["late"] = true;
        Assert.Same(root, document.Root);
        Assert.Equal("late: true\n", document.ToString());
    }

    [Fact]
    public void SwappingTwoItemsSwapsThem()
    {
        var document = YamlDocument.Parse("- 'one'  # first\n- two\n- {k: 3}\n");
        YamlNode list = document.Root;
        (list[0], list[1]) = (list[1], list[0]);
        (list[1], list[2]) = (list[2], list[1]);
        Assert.Equal("- 'two'  # first\n- {k: 3}\n- 'one'\n", document.ToString());
    }

    [Fact]
    public void AReplacedNodeKeepsItsValueAndLeavesItsAnchor()
    {
        var document = YamlDocument.Parse("base: &b {size: &s 1}\nuse: *b\nsize: *s\n");
        YamlNode old = document["base"];
        document["base"] = YamlDocument.Parse("size: 2").Root.Clone();
        Assert.Equal((1, null), (old["size"].GetValue<int>(), old.Parent));
        Assert.Equal(2, document["use"]["size"].GetValue<int>());
        Assert.Equal("base: &b {size: &s 2}\nuse: *b\nsize: *s\n", document.ToString());
    }

    [Fact]
    public void ACloneSharesNothingThatCanChange()
    {
        var document = YamlDocument.Parse("base: &b {tags: [x], n: 1}\njob: {<<: *b, own: *b}\n");
        YamlNode clone = document["job"].Clone();
        clone["tags"].Add("y");
        document["base"]["n"] = 2;
        Assert.Equal(
            (1, 1, 1),
            (document["job"]["tags"].Count, clone["n"].GetValue<int>(), clone["own"]["n"].GetValue<int>())
        );
    }

    [Fact]
    public void AnAliasThatIsFirstReadAfterAnEditFindsItsNode()
    {
        var document = YamlDocument.Parse("a: {b: &x [1]}\nc: {d: *x}\n");
        YamlNode copy = document.Root.Clone().Clone();
        copy["a"]["b"].Add(2);
        document.Remove(".a");
        Assert.Equal((1, 2), (document["c"]["d"].Count, copy["c"]["d"].Count));
    }

    [Fact]
    public void ItemsAndEntriesAreKeptUntilTheyChange()
    {
        var document = YamlDocument.Parse("base: &b {x: 1}\njob: {<<: *b}\nlist: [1]\n");
        (var items, var entries) = (document["list"].Items, document["job"].Entries);
        Assert.Same(items, document["list"].Items);
        Assert.Same(entries, document["job"].Entries);
        document["list"].Add(2);
        document["base"]["y"] = 2;
        Assert.Equal(
            (1, 2, 1, 2),
            (items.Count, document["list"].Items.Count, entries.Count, document["job"].Entries.Count)
        );
    }

    [Fact]
    public void AWideMappingFindsItsKeysThroughEdits()
    {
        YamlNode wide = YamlDocument.Parse(string.Concat(Enumerable.Range(0, 200).Select(n => $"k{n}é: {n}\n"))).Root;
        for (int n = 0; n < 200; n += 2)
            wide[$"k{n}é"].Detach();
        wide["k1é"].Rename("first");
        wide["k0é"] = -1;
        Assert.Equal([1, -1, 199], ((string[])["first", "k0é", "k199é"]).Select(key => wide[key].GetValue<int>()));
        Assert.Equal((null, null, 101), (wide.Find("k1é"), wide.Find("k2é"), wide.Entries.Count));
    }
}
