using IS875Bim.Model;
using static IS875Bim.Model.ElementKind;
using Words = IS875Bim.Survey.Classification.NameEvidence;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// Looks up what an element is by itself: its class × its form, and × a word where the form allows two readings. The
/// first row that fits decides, and an element that fits none keeps its class. Modellers draw with the tool that is at
/// hand, and steel and precast programs export every extruded part as a beam or a column.
/// </summary>
internal static class KindTable
{
    /// <summary>An element that would fit another row at a size this share away is a close call.</summary>
    private const double CloseCall = 0.03;

    private const ElementKind Roof = ElementKind.Roof;

    private static readonly ElementKind[] Proxies = [Other];
    private static readonly ElementKind[] Decks = [Slab, Roof];
    private static readonly ElementKind[] Bars = [Beam, Column, Member];

    // csharpier-ignore
    private static readonly KindRow[] Rows =
    [
        //   Class                  Form                Word                   Is        It looks like
        new([Other, Slab, Roof],   f => f.IsPanel,     IsMasonry,             Wall,     "a wall, and is of masonry"),
        new([Other, Wall, Member], f => f.IsPost,      Named(Words.Column),   Column,   "a column, and is called one"),
        new([Other, Member, Slab], f => f.IsBeam,      IsNamedBeam,           Beam,     "a beam, and is called one"),
        new([Wall],                f => f.IsLintel,    IsNamedBeam,           Beam,     "a beam, and is called one"),
        new([Slab],                f => f.IsSheeting,  null,                  Wall,     "a wall's sheeting"),
        new(Proxies,               f => f.IsSheeting,  Named(Words.Wall),     Wall,     "a wall, and is called one"),
        new([Wall],                f => f.IsFloor,     null,                  Deck,     "a floor or roof"),
        new(Decks,                 f => f.IsPost,      null,                  Column,   "a column"),
        new(Decks,                 f => f.IsWall,      null,                  Wall,     "a wall"),
        new([Roof],                f => f.IsFascia,    null,                  Covering, "a fascia"),
        new(Decks,                 f => f.IsBoard,     Named(Words.Ceiling),  Covering, "a ceiling, and is called one"),
        new(Bars,                  f => f.IsDecking,   null,                  Deck,     "a broad, thin sheet"),
        new(Bars,                  f => f.IsSheet,     null,                  Covering, "a sheet of cladding"),
        new(Bars,                  f => f.IsSandwich,  IsNotNamedBeam,        Wall,     "a sandwich panel"),
        new([Beam, Member],        f => f.IsDeepWall,  null,                  Wall,     "a tall, solid panel"),
        new([Beam, Member],        f => f.IsPlank,     null,                  Deck,     "a broad, thin deck"),
        new([Column],              f => f.IsShearWall, null,                  Wall,     "a wall, by its length"),
        new([Railing],             f => f.IsRoomWall,  IsNotNamedRailing,     Wall,     "a wall as high as a room"),
        new(Proxies,               f => f.IsPanel,     Named(Words.Wall),     Wall,     "a wall, and is called one"),
        new(Proxies,               f => f.IsLeaf,      Named(Words.Door),     Door,     "a door, and is called one"),
        new(Proxies,               f => f.IsLeaf,      Named(Words.Window),   Window,   "a window, and is called one"),
        new(Proxies,               f => f.IsSlab,      Named(Words.Slab),     Deck,     "a slab, and is called one"),
        new(Proxies,               f => f.IsOpenwork,  Named(Words.Railing),  Railing,  "a railing, and is called one"),
        new(Proxies,               f => f.IsFlight,    Named(Words.Stair),    Stair,    "a stair, and is called one"),
        new(Proxies,               f => f.IsFloor,     null,                  Deck,     "a floor or roof"),
        new([Other, .. Bars],      f => f.IsPane,      IsCladding,            Plate,    "a sheet of glass or cladding"),
        new(Proxies,               f => f.IsRoomWall,  null,                  Wall,     "a wall as high as a room"),
    ];

    /// <summary>In place of a kind: a slab or a roof, as its rise says.</summary>
    private static ElementKind? Deck => null;

    public static ElementIdentity LookUp(Element element, BodyForm form, ElementIdentity claimed)
    {
        if (claimed.InCurtainWall || claimed.InDoorOrWindow)
        {
            return claimed;
        }

        var row = RowFor(element, form);
        var kind = KindOf(element, form);
        ElementKind[] nearby =
        [
            KindOf(element, form.Scaled(1 - CloseCall)),
            KindOf(element, form.Scaled(1 + CloseCall)),
        ];
        var classed = element.Kind == Other ? "has no class" : $"is classed as a {element.Kind}".ToLowerInvariant();
        var identity = row is null ? claimed : claimed.As(kind, $"it {classed}, but looks like {row.Likeness}");
        return identity with
        {
            IsCeiling = identity.IsCeiling || (kind == Covering && Words.Ceiling.Describe(element)),
            IsRailing = identity.IsRailing && row is null,
            RunnerUp = nearby.Where(other => other != kind).Cast<ElementKind?>().FirstOrDefault(),
        };
    }

    /// <summary>Whether a word bears out its form, or it has the form of a solid, level floor.</summary>
    public static bool IsSurelyBuilt(Element proxy, BodyForm form) =>
        RowFor(proxy, form) is { } row
        && (row.Word is not null || (form is { IsFloor: true, KindOfDeck: Slab, IsBoard: false }));

    private static ElementKind KindOf(Element element, BodyForm form) =>
        RowFor(element, form) is { } row ? row.Kind ?? form.KindOfDeck : element.Kind;

    /// <summary>An accessory's name is that of what it is fixed to, so no word counts for it.</summary>
    private static KindRow? RowFor(Element element, BodyForm form) =>
        Array.Find(Rows, row =>
            row.Classes.Contains(element.Kind)
            && row.Fits(form)
            && (row.Word is null || (element.Class != "IfcDiscreteAccessory" && row.Word(element)))
        );

    private static Func<Element, bool> Named(Words words) => words.Describe;

    private static bool IsMasonry(Element element) => element.IsMadeOf(MaterialFamily.Masonry);

    private static bool IsCladding(Element element) => element.IsCalledOrMadeOf(Words.Cladding);

    /// <summary>A wall or slab that is only near a beam has its own word too.</summary>
    private static bool IsNamedBeam(Element element) =>
        Words.Beam.Describe(element) && !(element.Kind == Slab && Words.Slab.Describe(element));

    private static bool IsNotNamedBeam(Element element) => !Words.Beam.Describe(element) || IsCladding(element);

    private static bool IsNotNamedRailing(Element element) =>
        !Words.Railing.Describe(element) && !Words.Fence.Describe(element);

    private sealed record KindRow(
        ElementKind[] Classes,
        Func<BodyForm, bool> Fits,
        Func<Element, bool>? Word,
        ElementKind? Kind,
        string Likeness
    );
}
