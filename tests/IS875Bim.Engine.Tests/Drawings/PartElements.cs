using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings;

/// <summary>Gives a part its IFC class, body and material.</summary>
internal static class PartElements
{
    public static SampleElement Add(SampleModel model, Part part, Drawing drawing)
    {
        var element = part.Trade == Trade.Wall ? AddWall(model, part) : model.Add("", "", Body(part));
        element
            .As(part.IfcClass ?? UsualClass(part.Trade))
            .Named(part.Name)
            .Material(MaterialName(part.Stuff, drawing));
        if (part.IfcClass is null && part.IsSlab)
        {
            element.Predefined(part.Trade == Trade.Roof ? "ROOF" : "FLOOR");
        }

        if (part.IsPlastered)
        {
            var coat = (MaterialName(Stuff.Plaster, drawing)!, Part.Coat);
            var core = part.Box[part.Across].Size - (2 * Part.Coat);
            element.Layers(coat, (MaterialName(part.Stuff, drawing)!, Math.Round(core, 6)), coat);
        }

        return part.MeshHalvings is { } halvings ? element.Meshed(halvings) : element;
    }

    private static string UsualClass(Trade trade) =>
        trade switch
        {
            Trade.GroundSlab or Trade.Floor or Trade.Roof => "IfcSlab",
            Trade.Brace => "IfcMember",
            Trade.Room => "IfcSpace",
            _ => $"Ifc{trade}",
        };

    private static string? MaterialName(Stuff stuff, Drawing drawing) =>
        stuff switch
        {
            Stuff.Steel => drawing.SteelName,
            Stuff.Concrete => drawing.ConcreteName,
            Stuff.Brick => "Brick masonry",
            Stuff.Plaster => "Cement plaster",
            Stuff.Sheeting => "Corrugated GI sheet 1.0 mm",
            Stuff.Teak => "Teak wood",
            Stuff.Glass => "Glass",
            _ => null,
        };

    private static SampleElement AddWall(SampleModel model, Part wall)
    {
        var length = wall.Box[wall.Along];
        var width = wall.Box[wall.Across];
        var height = wall.Box.Z;
        Xy OnCentreLine(double at) => wall.Along == Axis.X ? new(at, width.Middle) : new(width.Middle, at);
        if (wall.Pitch is not { } pitch)
        {
            return model.Wall(OnCentreLine(length.Low), OnCentreLine(length.High), height.Size, width.Size, height.Low);
        }

        double[] corners = length.Surrounds(pitch.Ridge)
            ? [length.High, pitch.Ridge, length.Low]
            : [length.High, length.Low];
        var top = corners.Select(y => new Xy(y - length.Low, height.Size + pitch.RiseAt(y)));
        Xy[] elevation = [(0, 0), (length.Size, 0), .. top];
        return model.Wall(OnCentreLine(length.Low), OnCentreLine(length.High), elevation, width.Size, height.Low);
    }

    private static SampleShape Body(Part part)
    {
        var (x, y, z) = part.Box;
        if (part.Section is { } section)
        {
            return SteelBody(part, section.Outline);
        }

        if (part.Balcony is var (front, reach, _))
        {
            Xy[] wing = [(front.Low, y.Low), (front.Low, reach.Low), (front.High, reach.Low), (front.High, y.Low)];
            Xy[] outline = [(x.Low, y.Low), .. wing, (x.High, y.Low), (x.High, y.High), (x.Low, y.High)];
            return SampleShape.Prism([.. outline.Distinct()], z.Low, z.High);
        }

        if (part.Pitch is not { } pitch)
        {
            return SampleShape.Box((x.Low, y.Low, z.Low), (x.High, y.High, z.High));
        }

        var underside = Outlines.Rect(x.Low, y.Low, x.High, y.High).Select(p => p.At(z.Low + pitch.RiseAt(p.Y)));
        return SampleShape.Swept([.. underside], (0, 0, z.Size));
    }

    /// <summary>A rafter has plumb ends, and a purlin leans with the roof.</summary>
    private static SampleShape SteelBody(Part part, Xy[] section)
    {
        var (x, y, z) = part.Box;
        Xyz Lifted(double atX, double atY) => (atX, atY, z.Middle + (part.Pitch?.RiseAt(atY) ?? 0));
        if (part.Trade == Trade.Brace)
        {
            return part.Pitch is null
                ? SampleShape.Bar((x.Low, y.Middle, z.Low), (x.High, y.Middle, z.High), section)
                : SampleShape.Bar(Lifted(x.Low, y.Low), Lifted(x.High, y.High), section);
        }

        if (part.Along == Axis.Z)
        {
            return SampleShape.Bar((x.Middle, y.Middle, z.Low), (x.Middle, y.Middle, z.High), section);
        }

        if (part.Along == Axis.Y)
        {
            var start = Lifted(x.Middle, y.Low);
            return SampleShape.Swept([.. section.Select(p => start + (p.X, 0, p.Y))], Lifted(x.Middle, y.High) - start);
        }

        var lean = part.Pitch is { } pitch ? pitch.Gradient * Math.Sign(y.Middle - pitch.Ridge) : 0;
        return SampleShape.Bar(Lifted(x.Low, y.Middle), Lifted(x.High, y.Middle), section, new Xyz(0, lean, 1));
    }
}
