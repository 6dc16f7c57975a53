using IS875Bim.Geometry.Regions;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>The questions that more than one rule of context puts to the shared <see cref="Contacts"/>.</summary>
internal static class ContactQuestions
{
    /// <summary>What has more than this share of a plan has most of it.</summary>
    public const double Most = 0.5;

    extension(Body body)
    {
        public bool IsFloorOrRoof => body.Kind is ElementKind.Slab or ElementKind.Roof;

        /// <summary>A floor, a roof or a roof's sheeting.</summary>
        public bool IsCover =>
            body.IsFloorOrRoof
            || body is { Role: StructuralRole.Finish, Kind: not ElementKind.Other, Identity.IsCeiling: false };

        /// <summary>Whether two bodies share more of their plans than an edge.</summary>
        public bool Overlaps(Body other)
        {
            var shared = body.Plan.Intersect(other.Plan);
            return shared.Area > Most * Math.Min(body.Plan.Area, other.Plan.Area) || !shared.MeanWidth().AtMost(0);
        }
    }

    extension(Contacts contacts)
    {
        /// <summary>The other bodies that reach between two levels, within its plan.</summary>
        public IEnumerable<Body> Between(Body body, double bottom, double top) =>
            contacts.Near(body.Plan, 0, new(bottom, top)).Where(other => other.Element != body.Element);

        /// <summary>The columns and walls that start in it or on it, or up to a gap above it.</summary>
        public IEnumerable<Body> StandingOn(Body body, double gap = Tolerances.Packing) =>
            contacts
                .Between(body, body.Top, body.Top + gap)
                .Where(other => other.IsUpright && !other.Extent.StartsBelow(body.Extent))
                .Where(other => !(other.Top - body.Top).AtMost(Tolerances.Packing) && body.Overlaps(other));

        /// <summary>The columns, walls and beams that reach up to it from below.</summary>
        public IEnumerable<Body> Carrying(Body body) =>
            contacts
                .Between(body, body.Bottom - Tolerances.Packing, body.Top)
                .Where(other => other.IsUpright || other.IsMember)
                .Where(other => (body.Bottom - other.Bottom).AtLeast(Tolerances.Touch) && body.Overlaps(other));

        /// <summary>Whether a door opens onto it or a stair starts from it, on its finish or not.</summary>
        public bool IsWalkedOn(Body floor) =>
            contacts
                .Between(floor, floor.Top, floor.Top + Tolerances.SameSupport)
                .Where(other => other.Kind is ElementKind.Door or ElementKind.Stair)
                .Any(other =>
                    Math.Abs(other.Bottom - floor.Top).AtMost(Tolerances.SameSupport) && floor.Overlaps(other)
                );

        /// <summary>Eaves and sunshades cover only a part of what lies beside a house.</summary>
        public bool IsUnderTheSky(Body body)
        {
            var over = contacts.Between(body, body.Top + Tolerances.Upright, double.PositiveInfinity);
            return body.Plan.ShareUnder(over.Where(other => other.IsCover)) <= Most;
        }
    }

    /// <summary>The share of a plan that these bodies lie over or under.</summary>
    public static double ShareUnder(this Region plan, IEnumerable<Body> bodies) =>
        plan.IsEmpty ? 0 : Region.UnionOf(bodies.Select(body => body.Plan.Intersect(plan))).Area / plan.Area;
}
