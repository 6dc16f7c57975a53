using System.Text.RegularExpressions;
using IS875Bim.Testing;

namespace IS875Bim.Architecture.Tests;

/// <summary>Rules that show in the text of the source, and not in the compiled code.</summary>
public partial class SourceTextTests
{
    [Theory]
    [InlineData("Loads")]
    [InlineData("Structure")]
    [InlineData("Results")]
    public void No_stage_after_the_survey_names_an_IFC_class(string stage) =>
        Assert.DoesNotContain(SourceFiles($"src/IS875Bim.{stage}"), file => IfcClass().IsMatch(File.ReadAllText(file)));

    /// <summary>
    /// The words for a material and the text of a message are for people. Floors and contacts are the survey's, so no
    /// later stage takes a level from a storey, makes a floor or a body, or searches among the bodies by itself.
    /// </summary>
    [Theory]
    [InlineData(@"\.(MatchedTo|Message|Reason|Code)\.(Contains|StartsWith|EndsWith|Split|IndexOf)\(")]
    [InlineData(@"Properties\.Find\(""(LoadBearing|IsExternal)")]
    [InlineData(@"[Ee]lement\.Storey[?!]?\.Level|[Mm]odel\.Storeys.*\.Level\b")]
    [InlineData(@"new (Floor|Body|Contacts)\(|BoxIndex<Body>")]
    [InlineData(@"const double (SameFloor|OneLevel|SameLevel|OneFloor)\b")]
    public void No_stage_after_the_survey_reads_a_label_or_finds_floors_or_contacts_again(string forbidden)
    {
        string[] stages = ["Loads", "Structure", "Results", "Reports"];
        var files = stages.SelectMany(stage => SourceFiles($"src/IS875Bim.{stage}"));
        Assert.Empty(files.Where(file => Regex.IsMatch(File.ReadAllText(file), forbidden)).Select(Path.GetFileName));
    }

    [Fact]
    public void A_load_path_has_no_setter() =>
        Assert.DoesNotContain(SourceFiles("src/IS875Bim.Structure/Members"), file =>
            File.ReadAllText(file).Contains(" set;")
        );

    [Fact]
    public void No_two_types_share_a_name()
    {
        var declarations =
            from file in SourceFiles("src")
            from match in TypeDeclaration().Matches(File.ReadAllText(file))
            group Path.GetRelativePath(Repository.Root, file) by match.Groups["name"].Value into named
            where named.Distinct().Count() > 1
            select $"{named.Key}: {string.Join(", ", named)}";
        var twice = string.Join('\n', declarations);
        Assert.True(twice.Length == 0, twice);
    }

    private static IEnumerable<string> SourceFiles(string folder) =>
        Directory
            .EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("obj"));

    [GeneratedRegex("\"(Ifc|IFC)[A-Z]")]
    private static partial Regex IfcClass();

    [GeneratedRegex(
        @"^\s*(public|internal|private|file)[a-z ]* (class|record|struct|enum|interface) (?<name>[A-Z]\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex TypeDeclaration();
}
