using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members;

/// <summary>
/// Measures a member's centre line and sections by cutting its body near each end. A stated profile is used where it
/// agrees with the cut.
/// </summary>
internal static class MemberMeasure
{
    /// <summary>
    /// The share of its length, from each end, at which a member is cut: clear of copes and end plates.
    /// </summary>
    private const double CutAt = 0.2;

    /// <summary>Sizes that differ by less than this share are the same.</summary>
    private const double Alike = 0.03;

    /// <summary>
    /// In m. A beam is cranked where its middle leaves the chord by this much more than half its depth.
    /// </summary>
    private const double LeastCrank = 0.1;

    /// <summary>
    /// How nearly the sides of a section must lie along two axes to give it those. A rectangle's do by 1.
    /// </summary>
    private const double LeastSquareness = 0.7;

    private const int Stations = 24;

    public static List<Member> Of(Body body)
    {
        if (body.Role == StructuralRole.Column)
        {
            var (foot, head) = (body.CentreAt(body.Bottom), body.CentreAt(body.Top));
            return [Measure(body, foot.At(body.Bottom), head.At(body.Top))];
        }

        return
        [
            .. from line in body.Lines
            from piece in StraightPieces(body, line)
            select Measure(body, piece.Start, piece.End),
        ];
    }

    private static List<(Vec3 Start, Vec3 End)> StraightPieces(Body beam, PlanLine line)
    {
        if (beam.IsLevel)
        {
            return [(line.From.At(beam.Extent.Middle), line.To.At(beam.Extent.Middle))];
        }

        var pieces = new List<(Vec3, Vec3)>();
        Divide(0, Stations);
        return pieces;

        void Divide(int first, int last)
        {
            // The ends of a sloping body are cut aslant, so its slope is read further in.
            var (a, b) = (double.Lerp(first, last, CutAt), double.Lerp(last, first, CutAt));
            var (heightAtA, slope) = (At(a).Middle, (At(b).Middle - At(a).Middle) / (b - a));
            double Chord(double station) => heightAtA + (slope * (station - a));
            double OffChord(int station) => Math.Abs(At(station).Middle - Chord(station)) - (At(station).Depth / 2);

            var crank = Enumerable
                .Range(first + 2, Math.Max(0, last - first - 3))
                .DefaultIfEmpty(first)
                .MaxBy(OffChord);
            if (crank > first && OffChord(crank) > LeastCrank)
            {
                Divide(first, crank);
                Divide(crank, last);
            }
            else
            {
                pieces.Add((PointAt(first).At(Chord(first)), PointAt(last).At(Chord(last))));
            }
        }

        Vec2 PointAt(double station) => line.PointAt(line.Length * station / Stations);
        Extent At(double station) => beam.ExtentAt(PointAt(station));
    }

    private static Member Measure(Body body, Vec3 start, Vec3 end)
    {
        var (length, axis) = ((end - start).Length, (end - start).Unit());
        var depth = DepthDirection(body, (start + end) / 2, axis);
        var across = depth.Cross(axis);
        var (near, nearCentre) = Cut(body, new(start + (axis * (CutAt * length)), across, depth));
        var (far, farCentre) = Cut(body, new(end - (axis * (CutAt * length)), across, depth));
        var run = (farCentre - nearCentre) * (CutAt / (1 - (2 * CutAt)));
        var (first, last) = (SectionOf(near, body, axis, depth), SectionOf(far, body, axis, depth));
        if (IsAlike(first.Depth, last.Depth) && IsAlike(first.Width, last.Width))
        {
            first = last = first.Area >= last.Area ? first : last;
        }
        else
        {
            (first, last) = (TaperedOn(first, last), TaperedOn(last, first));
        }

        return new(body, nearCentre - run, farCentre + run, depth, first, last);
    }

    private static Vec3 DepthDirection(Body body, Vec3 middle, Vec3 axis)
    {
        var stated = StatedSection(body) is { } section && IsAlong(section, axis) ? section : null;
        var isProfiled = stated is { Shape: not (SectionShape.Rectangle or SectionShape.Circle or SectionShape.Other) };
        var up =
            isProfiled ? stated!.DepthDirection
            : body.Role == StructuralRole.Column ? body.Head.MinimumRectangle().Axis.At(0)
            : Vec3.UnitZ;
        var depth = (up - (axis * up.Dot(axis))).Unit();
        if (isProfiled || body.Family == MaterialFamily.Concrete)
        {
            return depth;
        }

        // A purlin is tilted with its roof, and the web of a square column may lie either way.
        var across = depth.Cross(axis);
        var outline = Cut(body, new(middle, across, depth)).Outline;
        var along = WebDirection(outline);
        return (across * along.X) + (depth * along.Y);
    }

    /// <summary>
    /// The direction in which a section is deep. Its sides vote by their lengths for a pair of axes, and the nearer to
    /// upright is taken; but the other if only that one runs through the section from face to face, as a web does.
    /// </summary>
    private static Vec2 WebDirection(Region outline)
    {
        var votes = default(Vec2);
        foreach (var side in outline.Edges().Select(edge => edge.To - edge.From))
        {
            var (sine, cosine) = Math.SinCos(4 * Math.Atan2(side.Y, side.X));
            votes += new Vec2(cosine, sine) * side.Length;
        }

        var tilt = votes.Length >= LeastSquareness * outline.Perimeter ? Math.Atan2(votes.Y, votes.X) / 4 : 0;
        var upright = new Vec2(Math.Cos(tilt), Math.Sin(tilt)).Left;
        double Filled(Vec2 way)
        {
            var line = new PlanLine(-way * outline.Perimeter, way * outline.Perimeter);
            return line.Within(outline, 0).Sum(stretch => stretch.Length) / line.BoxOf(outline).Size.X;
        }

        return Filled(upright.Left) > 1 - Alike && Filled(upright) < 0.5 ? upright.Left : upright;
    }

    /// <summary>The lengths of a spliced member share theirs. That of a girder's web is not the girder's.</summary>
    private static Section? StatedSection(Body body) =>
        body.Element.Section is { } section
        && body.Parts.All(part => IsAlike(part.Element.Section?.Area ?? 0, section.Area))
            ? section
            : null;

    private static bool IsAlong(Section section, Vec3 axis) => Math.Abs(section.Axis.Dot(axis)) > 1 - Alike;

    private static bool IsAlike(double a, double b) => Math.Abs(a - b) <= Alike * Math.Max(a, b);

    /// <summary>The cut about its own centre, and that centre. An open body gives the rectangle of its size.</summary>
    private static (Region Outline, Vec3 Centre) Cut(Body body, PlaneFrame plane)
    {
        var cut = Region.UnionOf(body.Parts.Select(part => part.Element.Body.Section(plane)));
        if (body.Lines.Count > 1)
        {
            cut = cut.Pieces().MinBy(piece => piece.DistanceTo(default)) ?? cut;
        }

        if (cut.Area < 1e-7)
        {
            var size =
                body.Role == StructuralRole.Column
                    ? new Vec2(body.Shape.Width, body.Shape.Length)
                    : new Vec2(body.Thickness, body.ExtentAt(plane.Origin.XY).Depth);
            cut = Region.Rectangle(new Box2(size / -2, size / 2).Grown(0.001));
        }

        var centre = cut.Bounds.Centre;
        return (cut.Map(point => point - centre), plane.PointAt(centre));
    }

    private static CrossSection SectionOf(Region cut, Body body, Vec3 axis, Vec3 depthDirection)
    {
        var (width, depth) = (cut.Bounds.Size.X, cut.Bounds.Size.Y);
        if (
            StatedSection(body) is { Shape: not SectionShape.Other } stated
            && IsAlong(stated, axis)
            && Math.Abs(stated.DepthDirection.Dot(depthDirection)) > 1 - Alike
            && IsAlike(stated.Depth, depth)
            && IsAlike(stated.Width, width)
        )
        {
            var measured = Measured(cut);
            return new(stated.Shape, stated.Width, stated.Depth, stated.Area)
            {
                Name = stated.Name.Length == 0 ? null : stated.Name,
                WebThickness = stated.WebThickness ?? measured.WebThickness,
                FlangeThickness = stated.FlangeThickness ?? measured.FlangeThickness,
                Outline = cut,
            };
        }

        return Measured(cut);
    }

    private static CrossSection Measured(Region cut)
    {
        var (width, depth) = (cut.Bounds.Size.X, cut.Bounds.Size.Y);
        var section = new CrossSection(SectionShape.Other, width, depth, cut.Area) { Outline = cut };
        var fill = cut.Filled().Area / (width * depth);
        var (isBox, isRound) = (fill > 0.92, IsAlike(fill, Math.PI / 4) && IsAlike(width, depth));
        if (cut.Rings.Count == 1 && (isBox || isRound))
        {
            return section with { Shape = isBox ? SectionShape.Rectangle : SectionShape.Circle };
        }

        var plate = 2 * cut.Area / cut.Perimeter;
        if (isBox || isRound)
        {
            var tube = isBox ? SectionShape.RectangularTube : SectionShape.CircularTube;
            return section with { Shape = tube, WebThickness = plate, FlangeThickness = plate };
        }

        var web = new PlanLine(new(-width, 0), new(width, 0)).Within(cut, 0).Sum(stretch => stretch.Length);
        var isSymmetric = cut.Centroid.Length < Alike * width;
        var flange = (cut.Area - (web * depth)) / (2 * (width - web));
        var hasFourTips = cut.ConvexHull().Area > 0.95 * width * depth;
        return isSymmetric && hasFourTips && web < width / 2 && flange > 0
            ? section with
            {
                Shape = SectionShape.I,
                WebThickness = web,
                FlangeThickness = flange,
            }
            : section with
            {
                WebThickness = plate,
                FlangeThickness = plate,
            };
    }

    /// <summary>The section at the very end, from that at its cut and that at the other.</summary>
    private static CrossSection TaperedOn(CrossSection near, CrossSection far)
    {
        double On(double own, double other) => Math.Max(own / 2, own + ((own - other) * CutAt / (1 - (2 * CutAt))));
        return near with
        {
            Width = On(near.Width, far.Width),
            Depth = On(near.Depth, far.Depth),
            Area = On(near.Area, far.Area),
        };
    }
}
