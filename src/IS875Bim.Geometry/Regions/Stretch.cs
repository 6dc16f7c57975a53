namespace IS875Bim.Geometry.Regions;

/// <summary>A part of a line, between two distances along it. It is empty if its length is negative.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public double Length => To - From;

    public double Middle => (From + To) / 2;

    public static Stretch Between(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    /// <summary>In order, with those that meet made one.</summary>
    public static List<Stretch> Joined(List<Stretch> stretches)
    {
        var joined = new List<Stretch>(stretches.Count);
        foreach (var stretch in stretches.OrderBy(stretch => stretch.From))
        {
            if (joined is [.., var last] && stretch.From <= last.To + Ring.Tolerance)
            {
                joined[^1] = last with { To = Math.Max(last.To, stretch.To) };
            }
            else
            {
                joined.Add(stretch);
            }
        }

        return joined;
    }

    public Stretch Including(double place) => new(Math.Min(From, place), Math.Max(To, place));

    public Stretch Within(double from, double to) => new(Math.Max(From, from), Math.Min(To, to));

    /// <summary>How far a place lies outside it.</summary>
    public double GapTo(double place) => Math.Max(0, Math.Max(From - place, place - To));

    /// <summary>What others leave of it, without the parts that are shorter than this.</summary>
    public List<Stretch> Without(IEnumerable<Stretch> others, double shortest)
    {
        var (left, start) = (new List<Stretch>(), From);
        foreach (var other in others.OrderBy(other => other.From).Append(new(To, To)))
        {
            if (Math.Min(other.From, To) - start >= shortest)
            {
                left.Add(new(start, Math.Min(other.From, To)));
            }

            start = Math.Max(start, other.To);
        }

        return left;
    }
}
