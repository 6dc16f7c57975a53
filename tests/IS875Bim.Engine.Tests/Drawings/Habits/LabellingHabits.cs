using IS875Bim.Engine.Tests.Drawings.Buildings;

namespace IS875Bim.Engine.Tests.Drawings.Habits;

/// <summary>Habits that change what things are called, and settings that say what would be found anyway.</summary>
internal static class LabellingHabits
{
    private const string Proxy = "IfcBuildingElementProxy";

    public static Habit[] All =>
        [
            new("names-say-nothing", (drawing, dice) =>
                drawing.Change(IsFabric, part => part with { Name = $"Type {dice.Count(1, 99)}" })
            ),
            new("names-mislead", (drawing, dice) =>
                drawing.Change(Habit.Some(dice, IsFabric), part => Misname(part, dice))
            ),
            new("materials-renamed", (drawing, _) =>
                drawing with
                {
                    ConcreteName = "Concrete, Cast In Situ M25",
                    SteelName = "Metal - Steel - 345 MPa",
                }
            ),
            Reclass("walls-as-proxies", Proxy, Trade.Wall),
            Reclass("slabs-as-proxies", Proxy, Trade.GroundSlab, Trade.Floor, Trade.Roof),
            Reclass("frame-as-proxies", Proxy, Trade.Column, Trade.Beam),
            Reclass("frame-as-members", "IfcMember", Trade.Column, Trade.Beam),
            Reclass("floors-as-coverings", "IfcCovering", Trade.Floor),
            Reclass("floors-as-roofs", "IfcRoof", Trade.Floor),
            Reclass("roofs-as-plain-slabs", "IfcSlab", Trade.Roof),
            Reclass("walls-as-slabs", "IfcSlab", Trade.Wall),
            Reclass("footings-as-slabs", "IfcSlab", Trade.Footing),
            new("weight-restated", (drawing, _) =>
                Restate(drawing, $"[dead.unit_weights]\n\"{drawing.ConcreteName}\" = 25")
            ),
            new("material-restated", (drawing, _) =>
                Restate(drawing, $"[dead.materials]\n\"{drawing.ConcreteName}\" = \"rcc\"")
            ),
            new("ground-restated", (drawing, _) => Restate(drawing, "[geometry]\nground_level = 0")),
        ];

    /// <summary>A room is left out: its name is its use, which is a fact of the building.</summary>
    private static bool IsFabric(Part part) => part.Trade != Trade.Room;

    private static Part Misname(Part part, Dice dice)
    {
        var words = dice.Pick(
            "fence side",
            "near compound wall",
            "by lift",
            "garden side",
            "next to railing",
            "below tank",
            "road side",
            "at stair"
        );
        return part with { Name = $"{part.Name} {words}" };
    }

    private static Habit Reclass(string name, string ifcClass, params Trade[] trades) =>
        new(name, (drawing, dice) =>
            drawing.Change(Habit.Some(dice, part => trades.Contains(part.Trade)), part =>
                part with
                {
                    IfcClass = ifcClass,
                }
            )
        );

    private static Drawing Restate(Drawing drawing, string section) =>
        drawing with
        {
            Settings = $"{drawing.Settings}\n{section}\n",
        };
}
