using System.Security.Cryptography;
using System.Text;

namespace IS875Bim.Engine.Tests.Drawings.Buildings;

/// <summary>Choices that follow from a seed and a purpose alone, so that one purpose never disturbs another.</summary>
internal sealed class Dice(int seed, string purpose)
{
    private readonly Random random = new(
        BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes($"{purpose} {seed}")))
    );

    public int Count(int least, int most) => random.Next(least, most + 1);

    public double Between(double least, double most) => least + (random.NextDouble() * (most - least));

    /// <summary>A size in steps of 50 mm, as an architect would choose it.</summary>
    public double Size(double least, double most) => Math.Round(Between(least, most) * 20) / 20;

    public bool Chance(double share) => random.NextDouble() < share;

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        var shuffled = items.ToArray();
        random.Shuffle(shuffled);
        return shuffled;
    }

    /// <summary>Grid lines from zero, each bay with its own size.</summary>
    public double[] Grid(int bays, double least, double most)
    {
        var lines = new double[bays + 1];
        for (var i = 1; i <= bays; i++)
        {
            lines[i] = Math.Round(lines[i - 1] + Size(least, most), 2);
        }

        return lines;
    }
}
