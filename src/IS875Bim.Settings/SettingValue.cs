using IS875Bim.Model;
using IS875Bim.Standard;

namespace IS875Bim.Settings;

internal static class SettingValue
{
    /// <summary>
    /// Reads a setting through the standard, and turns a refusal into an error that names the setting.
    /// </summary>
    public static T Checked<T>(string setting, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OutsideStandardException refusal)
        {
            throw new InputException($"In the setting {setting}: {refusal.Message}", refusal);
        }
    }
}
