using System.IO.Compression;
using System.Text;
using IS875Bim.Model;
using static IS875Bim.Ifc.Tests.Handwritten;

namespace IS875Bim.Ifc.Tests;

public class SyntaxTests
{
    private static readonly string Wall = Text(Product(name: "Wänd"));

    [Theory]
    [InlineData(@"It''s; #5=(x) /* no comment */", "It's; #5=(x) /* no comment */")]
    [InlineData(@"\X2\09180930\X0\", "घर")]
    [InlineData(@"\X2\00e4\X0\S\X2\00F6\X0\", "äSö")]
    [InlineData("\\X2\\0918\r\n0930\\X0\\", "घर")]
    [InlineData(@"a\X2\\X0\b", "ab")]
    [InlineData(@"\X2\0041\X\0A0042\X0\", "A\nB")]
    [InlineData(@"\X4\0001F3E0\X0\", "🏠")]
    [InlineData(@"\S\d\X\F6", "äö")]
    [InlineData(@"\S\'", "§")]
    [InlineData(@"\X2\FEFF30B300\X0\", "コ")]
    [InlineData(@"C:\walls\X2\zz", @"C:\walls\X2\zz")]
    [InlineData("Стена", "Стена")]
    public void A_string_is_decoded_and_a_bad_escape_stays_text(string written, string meant) =>
        Assert.Equal(meant, Assert.Single(Read(Product(name: written)).Elements).Name);

    [Fact]
    public void A_comment_may_stand_wherever_a_space_may_and_hides_its_records()
    {
        var records =
            $"/* it's gone; {Product(id: 200)} */{Product().Replace("=", " /*#1;*/ = /*'*/\n", StringComparison.Ordinal).Replace(",", "/*),*/,", StringComparison.Ordinal)}";
        Assert.Equal(6, Assert.Single(Read(records).Elements).Volume!.Value, 9);
    }

    [Theory]
    [InlineData("3")]
    [InlineData("+3.")]
    [InlineData("30.e-1")]
    [InlineData("0.3E+001")]
    public void Odd_reals_are_read(string height) =>
        Assert.Equal(6, Read(Box(20, "2.,1.", height, "0.,0.,0.") + Product("#20")).Volume(), 9);

    [Theory]
    [InlineData("-1.#IND")]
    [InlineData("nan.")]
    [InlineData("inf.")]
    [InlineData("-nan(ind).")]
    public void A_real_that_is_no_number_costs_only_its_element(string x)
    {
        var model = Read(Box(20, "2.,1.", "3.", x + ",0.,0.") + Product("#20", 200, name: "Broken") + Product());
        Assert.Equal(6, model.Volume(), 9);
        Assert.Contains(
            "'Broken'",
            model.Diagnostics.Single(diagnostic => diagnostic.Code == "shape-failed").Example,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("latin1", "\r")]
    [InlineData("utf-8", "")]
    public void A_file_is_read_however_an_editor_saved_it(string encodingName, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        Assert.Equal(
            "Wänd",
            Assert
                .Single(Read([.. encoding.Preamble, .. encoding.GetBytes(Wall.ReplaceLineEndings(lineEnd))]).Elements)
                .Name
        );
    }

    [Fact]
    public void A_file_that_is_cut_short_anywhere_is_refused()
    {
        var whole = Encoding.UTF8.GetBytes(Wall);
        Assert.All(Enumerable.Range(0, whole.Length - "ENDSEC;\nEND-ISO-10303-21;".Length), length =>
            Assert.Throws<InputException>(() => Read(whole[..length]))
        );
    }

    [Fact]
    public void A_zip_is_opened() => Assert.Equal(6, Read(Zip(Wall)).Volume(), 9);

    [Fact]
    public void A_zip_that_swells_beyond_the_limit_is_refused() =>
        Assert.Contains(
            "zip",
            Assert.Throws<InputException>(() => Read(Zip(Text(new string(' ', 20 << 20) + Product())))).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_zip_whose_content_does_not_match_its_checksum_is_refused()
    {
        // Stored without compression, so that a changed letter still unzips to a model that can be read.
        var zip = Zip(Wall, CompressionLevel.NoCompression);
        Assert.Equal(6, Read(zip).Volume(), 9);
        zip[zip.AsSpan().IndexOf("IFCWALL"u8) + 1] = (byte)'f';

        var refusal = Assert.Throws<InputException>(() => Read(zip));

        Assert.Contains("damaged", refusal.Message, StringComparison.Ordinal);
    }

    private static byte[] Zip(string text, CompressionLevel level = CompressionLevel.Optimal)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var entry = zip.CreateEntry("folder/a.ifc", level).Open();
            entry.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }
}
