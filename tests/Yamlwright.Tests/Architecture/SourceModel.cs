using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Yamlwright.Tests.Architecture;

/// <summary>All of <c>src/</c> as one compilation, with what each name in it refers to.</summary>
internal static class SourceModel
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly CSharpCompilation Compilation = Compile();

    public static IReadOnlyList<(string File, ISymbol Symbol)> Uses { get; } =
    [.. Compilation.SyntaxTrees.SelectMany(UsesIn)];

    public static IEnumerable<ISymbol> Declarations =>
        Compilation.GetSymbolsWithName(_ => true, SymbolFilter.TypeAndMember);

    private static CSharpCompilation Compile()
    {
        string source = Path.Join(Sandbox.Repository, "src");
        var options = new CSharpParseOptions(LanguageVersion.Preview);
        IEnumerable<SyntaxTree> trees = Directory
            .EnumerateFiles(source, "*.cs", SearchOption.AllDirectories)
            .Select(file =>
                CSharpSyntaxTree.ParseText(
                    File.ReadAllText(file),
                    options,
                    Path.GetRelativePath(source, file).Replace('\\', '/')
                )
            );
        IEnumerable<MetadataReference> libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(library => !Path.GetFileName(library).StartsWith("yaml", StringComparison.OrdinalIgnoreCase))
            .Select(library => MetadataReference.CreateFromFile(library));
        return CSharpCompilation.Create(
            "All",
            trees.Append(CSharpSyntaxTree.ParseText(ImplicitUsings, options)),
            libraries
        );
    }

    private static IEnumerable<(string File, ISymbol Symbol)> UsesIn(SyntaxTree tree)
    {
        SemanticModel model = Compilation.GetSemanticModel(tree);
        return from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               let found = model.GetSymbolInfo(name)
               from symbol in found.CandidateSymbols.Append(found.Symbol)
               where symbol is not (null or INamespaceSymbol) && symbol.Locations.Any(place => place.IsInSource)
               select (tree.FilePath, ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition);
    }
}
