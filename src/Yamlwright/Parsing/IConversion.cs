using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>Ties the rows of a document that was converted from another format to that file's own text.</summary>
internal interface IConversion
{
    SourceText Original { get; }

    /// <summary>Where a row's key or value starts in <see cref="Original"/>.</summary>
    int StartOf(int row);

    int EndOf(int row);
}
