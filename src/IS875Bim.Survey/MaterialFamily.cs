namespace IS875Bim.Survey;

/// <summary>What an element is built of, as far as its structure is concerned.</summary>
internal enum MaterialFamily
{
    Other,
    Concrete,
    Steel,
    Timber,
    Masonry,
}
