using Microsoft.CodeAnalysis;

namespace Yamlwright.Tests.Architecture;

public class ArchitectureTests
{
    [Theory]
    [InlineData(
        "Yamlwright",
        "Platforms Text Templates Parsing Layout Nodes Writing Json Paths Combining Diffing Merging Objects Files Codecs Expressions Linting"
    )]
    [InlineData("Yamlwright.Cli", "Terminal Running Manual Linting Compat Commands Program.cs")]
    public void AFolderUsesOnlyThoseBeforeIt(string project, string order)
    {
        string[] folders = order.Split(' ');
        int RankOf(string file) =>
            file.Split('/') is [var top, var folder, ..] && top == project ? Array.IndexOf(folders, folder) : -1;
        var uses = SourceModel.Uses.Where(use => use.File.StartsWith(project + "/", StringComparison.Ordinal)).ToList();
        Assert.Equal(folders.Order(), uses.Select(use => use.File.Split('/')[1]).Distinct().Order());

        // A partial class belongs to the first folder that has a part of it, and each member to its own.
        IEnumerable<string> backwards =
            from use in uses
            where use.Symbol.Locations.Min(place => RankOf(place.SourceTree!.FilePath)) > RankOf(use.File)
            select $"{use.File} uses {use.Symbol}";
        AssertNone(backwards.Distinct());
    }

    [Fact]
    public void WhatIsNotPublicIsUsed()
    {
        var used = SourceModel.Uses.Select(use => use.Symbol).ToHashSet(SymbolEqualityComparer.Default);
        used.UnionWith([.. used.Select(symbol => symbol.ContainingType).OfType<ISymbol>()]);
        AssertNone(SourceModel.Declarations.Where(symbol => NeedsAUse(symbol) && !used.Contains(symbol)));
    }

    private static void AssertNone<T>(IEnumerable<T> faults) => Assert.False(faults.Any(), string.Join('\n', faults));

    private static bool NeedsAUse(ISymbol symbol) =>
        symbol is { IsImplicitlyDeclared: false, IsOverride: false, CanBeReferencedByName: true }
        && symbol.Name is not ("Main" or "Program" or "GetEnumerator" or "MoveNext")
        && symbol is not IMethodSymbol { MethodKind: MethodKind.Destructor }
        && !IsElementOfInlineArray(symbol)
        && !IsPublic(symbol)
        && !IsRecordParameter(symbol)
        && !ImplementsInterface(symbol);

    private static bool IsPublic(ISymbol symbol) =>
        symbol.DeclaredAccessibility == Accessibility.Public
        && (symbol.ContainingType is null || IsPublic(symbol.ContainingType));

    private static bool IsElementOfInlineArray(ISymbol symbol) =>
        symbol is IFieldSymbol
        && symbol.ContainingType.GetAttributes().Any(mark => mark.AttributeClass?.Name == "InlineArrayAttribute");

    // Equality and deconstruction use these without naming them.
    private static bool IsRecordParameter(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Any(place =>
            place.GetSyntax() is Microsoft.CodeAnalysis.CSharp.Syntax.ParameterSyntax
        );

    private static bool ImplementsInterface(ISymbol symbol) =>
        symbol.ContainingType?.AllInterfaces.Any(contract => contract.GetMembers(symbol.Name).Length > 0) == true;
}
