// Chromium on a Linux system with no locale calls its language "en-US@posix", on which uPlot throws as it loads.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en' });
}
