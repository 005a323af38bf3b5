namespace Yamlwright.Expressions;

/// <summary>A place where yq's answer is not the one that someone who knows jq or arithmetic expects.</summary>
/// <param name="Position">Where it is in the expression.</param>
/// <param name="Message">What happens.</param>
/// <param name="Hint">The spelling that does what was probably meant.</param>
internal sealed record Surprise(int Position, string Message, string Hint);
