using IS875Bim.Fixtures;
using IS875Bim.Samples;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests.Floors;

public class FloorFinderTests
{
    private static readonly Xy[] Plan = Rect(0, 0, 12, 8);

    [Fact]
    public void Storeys_lend_their_names_and_set_no_level()
    {
        var model = Storeys(withSlabs: true);
        model.Storey("Plinth", 0);
        model.Storey("Sill", 0.9);
        model.Storey("First", 3.05);
        model.Storey("Lintel", 7.4);

        var floors = Measured.Of(model).Building.Floors;

        Assert.Equal([0, 3, 6, 9], LevelsOf(model));
        Assert.Equal(["Plinth", "First", "Level 6.00", "Roof"], floors.Select(floor => floor.Name));
    }

    [Fact]
    public void A_landing_and_a_sunken_slab_are_no_floors()
    {
        var model = Storeys(withSlabs: true);
        model.Slab(Rect(1, 1, 4, 4), 4.5);
        model.Slab(Rect(12, 0, 15, 4), 2.6);

        Assert.Equal([0, 3, 6, 9], LevelsOf(model));
    }

    [Fact]
    public void Beams_make_a_floor_where_no_slab_is_drawn()
    {
        var model = new SampleModel();
        foreach (var (corner, next) in Plan.Zip([.. Plan[1..], Plan[0]]))
        {
            model.Column(corner, 0, 7);
            model.Beam(corner.At(3.5), next.At(3.5));
            model.Beam(corner.At(7), next.At(7));
        }

        Assert.Equal([0, 3.5, 7], LevelsOf(model));
    }

    [Fact]
    public void Rooms_and_inner_walls_show_a_floor_that_is_not_drawn()
    {
        var model = Storeys(withSlabs: false);
        model.Space("Bedroom", Rect(1, 1, 6, 7), 3);
        model.Wall((6, 0.2), (6, 7.8), 2.85, bottom: 6);

        Assert.Equal([0, 3, 6, 9], LevelsOf(model));
    }

    [Fact]
    public void A_hall_whose_walls_are_drawn_in_lifts_has_no_floor_between_them() =>
        Assert.Equal([0, 9], LevelsOf(Storeys(withSlabs: false)));

    private static SampleModel Storeys(bool withSlabs)
    {
        var model = new SampleModel();
        for (var level = 0; level <= 9; level += 3)
        {
            if (level < 9)
            {
                model.Walls(Plan, withSlabs || level == 6 ? 2.85 : 3, bottom: level);
            }

            if (withSlabs || level is 0 or 9)
            {
                model.Slab(Plan, level);
            }
        }

        return model;
    }

    private static IEnumerable<double> LevelsOf(SampleModel model) =>
        Measured.Of(model).Building.Floors.Select(floor => Math.Round(floor.Level, 3));
}
