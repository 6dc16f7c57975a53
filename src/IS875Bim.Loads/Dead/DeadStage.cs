using IS875Bim.Loads.Imposed;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Dead;

/// <summary>The dead loads of one building: every element of it has one.</summary>
internal sealed record DeadResult(
    IReadOnlyDictionary<Element, DeadLoad> Elements,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    public double Total => Elements.Values.Sum(load => load.Weight);

    /// <summary>The part of the total that rests on assumptions, in kN.</summary>
    public double AssumedTotal =>
        Elements.Values.SelectMany(load => load.Layers).Where(layer => layer.Assumed).Sum(layer => layer.Weight);
}

/// <summary>Applies Part 1 to a building.</summary>
internal static class DeadStage
{
    public static DeadResult Apply(
        LoadContext context,
        Building building,
        IReadOnlyDictionary<Element, Overlap> overlaps
    )
    {
        var findings = new Findings();
        var additions = new Additions(context, building, findings);
        Dictionary<Element, DeadLoad> loads = new(building.Elements.Count);
        foreach (var element in building.Elements)
        {
            var identity = context.Survey.IdentityOf(element);
            var overlap = overlaps.GetValueOrDefault(element, new(element.Volume ?? 0, 0));
            var kept = element.Volume > 0 ? Math.Clamp(overlap.VolumeLeft / element.Volume.Value, 0, 1) : 1;
            DeadFindings.Note(findings, element, identity, kept);
            loads[element] = Weigh(identity, kept, overlap.HeightLost, additions.On(element)) with
            {
                WeighedVolume = kept * element.Volume,
            };
        }

        return new(loads, findings.Diagnostics);
    }

    /// <summary>
    /// Warns of entries that name nothing in the model, and refuses a material that is not known or a finish that is
    /// incomplete.
    /// </summary>
    public static IReadOnlyList<Diagnostic> CheckSettings(LoadContext context)
    {
        var (settings, model) = (context.Settings.Dead, context.Model);
        SettingValue.Checked("dead.finishes", () => settings.Finishes.Select(Additions.RateOf).ToList());
        SettingValue.Checked("dead.sunken_fill", () => Substances.Named(settings.SunkenFill));
        var materials = model
            .Elements.SelectMany(element => element.Layers)
            .Concat(model.Elements.SelectMany(element => element.Styles.Value))
            .Select(layer => layer.Material.Name)
            .Distinct();
        var rooms = new Lazy<RoomMatcher>(() =>
            SettingValue.Checked("imposed.general", () =>
                new RoomMatcher(context.Settings.Imposed, context.Settings.Site.Occupancy!.Value, [])
            )
        );
        return
        [
            .. Materials("dead.materials", settings.Materials.Keys),
            .. Materials("dead.unit_weights", settings.UnitWeights.Keys),
            .. Materials("dead.area_weights", settings.AreaWeights.Keys),
            .. Materials("dead.families", settings.Families.Keys),
            .. Elements("dead.elements", settings.Elements.Keys),
            .. Elements("dead.element_area_weights", settings.ElementAreaWeights.Keys),
            .. Elements("dead.element_line_weights", settings.ElementLineWeights.Keys),
            .. Elements("dead.thicknesses", settings.Thicknesses.Keys),
            .. NamedEntries.Unused(
                "dead.fill_depths",
                settings.FillDepths.Keys,
                context.Survey.Buildings.SelectMany(building => building.Fills).Select(fill => fill.Floor),
                Selector.Matches
            ),
            .. Elements("dead.finishes", settings.Finishes.SelectMany(finish => finish.Elements)),
            .. Elements("dead.tanks", settings.Tanks.SelectMany(tank => tank.On)),
            .. NamedEntries.Unused(
                "dead.finishes",
                settings.Finishes.SelectMany(finish => finish.Rooms),
                model.Spaces,
                IsRoom
            ),
        ];

        IEnumerable<Diagnostic> Materials(string setting, IEnumerable<string> patterns) =>
            NamedEntries.Unused(setting, patterns, materials, (pattern, name) =>
                pattern == name || Selector.MatchesName(pattern, name)
            );

        IEnumerable<Diagnostic> Elements(string setting, IEnumerable<string> patterns) =>
            NamedEntries.Unused(setting, patterns, model.Elements, Selector.Matches);

        bool IsRoom(string pattern, Space space) =>
            Additions.IsNamed(pattern, space, SettingValue.Checked("imposed.rooms", () => rooms.Value.Match(space)));
    }

    /// <param name="identity">What the element is, and is made of.</param>
    /// <param name="kept">The share of its volume that no other element has taken.</param>
    /// <param name="heightLost">The height in m of a wall that lies within slabs and beams.</param>
    /// <param name="additions">What lies on it and is not drawn.</param>
    private static DeadLoad Weigh(
        ElementIdentity identity,
        double kept,
        double heightLost,
        IReadOnlyList<Addition> additions
    )
    {
        var (size, layers) = identity.BuildUp!;
        var added = additions.Sum(addition => addition.Layer.Weight);
        var weight = (kept * identity.BuildUp.Weight) + added;
        double? perArea =
            size is { IsPanel: true, Area: > 0 } && kept > 0 ? (identity.BuildUp.Weight + added) / size.Area : null;

        // A wall's kN/m is that of a metre of plain wall. Its openings and the columns in it make that no lighter.
        var ofPlainWall =
            layers[0].Rate.Upper.Unit == Rate.PerLength
                ? weight / layers[0].Quantity
                : perArea * (size.Height - heightLost);
        var holding = identity.IsCeiling ? 0 : kept;
        var leastAdded = additions.Sum(addition => addition.Least);
        return new()
        {
            Weight = weight,
            LeastWeight = (holding * layers.Sum(layer => layer.LeastWeight)) + leastAdded,
            FairWeight = (holding * layers.Sum(layer => layer.FairWeight)) + leastAdded,
            Assumed = layers.Any(layer => layer.Assumed) || additions.Any(addition => addition.Layer.Assumed),
            PerLength = size.Length > 0 ? ofPlainWall ?? weight / size.Length : null,
            PerArea = perArea,
            Layers = [.. layers.Select(layer => Weigh(layer, kept)), .. additions.Select(addition => addition.Layer)],
            Superimposed = [.. additions.Select(addition => addition.Area).OfType<AreaLoad>()],
        };
    }

    private static LayerWeight Weigh(MatchedLayer layer, double kept) =>
        new(
            layer.Material,
            layer.Match.Substance.Name,
            layer.Thickness,
            kept * layer.Quantity,
            layer.Rate.Upper,
            kept * layer.Weight,
            layer.Assumed,
            Doubtful: layer.Match.Doubt is not null || layer.Match.Origin == MatchOrigin.Style
        );
}
