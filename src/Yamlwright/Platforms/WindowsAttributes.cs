using System.Runtime.Versioning;
using System.Security.AccessControl;

namespace Yamlwright.Platforms;

/// <summary>A Windows file's owner, access list, attributes and time of creation.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsAttributes
{
    private const FileAttributes Copied =
        FileAttributes.Hidden | FileAttributes.System | FileAttributes.NotContentIndexed;

    private const FileAttributes Storage = FileAttributes.Encrypted | FileAttributes.Compressed;

    public static bool TryMatch(FileStream original, FileStream copy)
    {
        try
        {
            MatchSecurity(original, copy, AccessControlSections.Access);
            MatchSecurity(original, copy, AccessControlSections.Owner);
            FileAttributes wanted = File.GetAttributes(original.SafeFileHandle),
                present = File.GetAttributes(copy.SafeFileHandle);
            File.SetAttributes(copy.SafeFileHandle, (wanted & Copied) | FileAttributes.Archive);
            File.SetCreationTimeUtc(copy.SafeFileHandle, File.GetCreationTimeUtc(original.SafeFileHandle));
            return (wanted & Storage) == (present & Storage);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException or InvalidOperationException)
        {
            return false;
        }
    }

    private static void MatchSecurity(FileStream original, FileStream copy, AccessControlSections part)
    {
        try
        {
            string wanted = original.GetAccessControl().GetSecurityDescriptorSddlForm(part);
            if (wanted == copy.GetAccessControl().GetSecurityDescriptorSddlForm(part))
                return;
            var security = new FileSecurity();
            security.SetSecurityDescriptorSddlForm(wanted, part);
            new FileInfo(copy.Name).SetAccessControl(security);
        }
        catch (NotSupportedException)
        {
            // The file system has no owners or lists to keep.
        }
    }
}
