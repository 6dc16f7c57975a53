using System.Text.Json;
using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings.Figures;

/// <summary>The results.json of a drawing, with the way back from its elements and points to the design.</summary>
internal sealed record ResultsDocument(JsonElement Root, Drawing Drawing, DrawingFiles Files)
{
    /// <summary>The part that an element or a support draws; null for anything that was not drawn.</summary>
    public Part? PartDrawnBy(JsonElement element) => Files.Parts.GetValueOrDefault(element.Text("globalId"));

    public Xy InDesign(double x, double y)
    {
        var origin = Root.GetProperty("origin");
        return Drawing.InDesign((x + origin[0].GetDouble(), y + origin[1].GetDouble()));
    }

    /// <summary>True north turns with the drawing, so only a mirror changes an azimuth.</summary>
    public int InDesign(double azimuth) => (int)Math.Round(Drawing.Options.Mirror ? 360 - azimuth : azimuth) % 360;
}
