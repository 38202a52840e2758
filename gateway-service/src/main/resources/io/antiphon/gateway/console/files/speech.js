import { byId, press } from './page.js';

/**
 * Shows the switch that reads replies aloud, if the browser supports speech synthesis.
 *
 * @param {() => string} locale
 * @returns {(text: string) => void} speaks while the switch is on
 */
export function offerSpeaking(locale) {
  const button = byId('speak');
  let on = false;
  button.hidden = !('speechSynthesis' in window);
  button.addEventListener('click', () => {
    on = !on;
    press(button, on);
    speechSynthesis.cancel();
  });
  return (text) => {
    if (on && text) speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(text), { lang: locale() }));
  };
}

/**
 * Shows the button for the microphone, if the browser can recognise speech.
 *
 * @param {() => string} locale
 * @param {(words: string) => unknown} heard
 * @param {(problem: string) => void} failed
 */
export function offerListening(locale, heard, failed) {
  const Recognition = Reflect.get(window, 'SpeechRecognition') ?? Reflect.get(window, 'webkitSpeechRecognition');
  if (!Recognition) return;
  const button = byId('listen');
  const recognition = new Recognition();
  recognition.onresult = (/** @type {{results: SpeechRecognitionResultList}} */ event) =>
    heard(event.results[0][0].transcript);
  recognition.onerror = (/** @type {{error: string}} */ { error }) =>
    failed(`The browser recognised no speech (${error}).`);
  recognition.onend = () => press(button, false);
  button.hidden = false;
  button.addEventListener('click', () => {
    if (button.getAttribute('aria-pressed') === 'true') return recognition.stop();
    window.speechSynthesis?.cancel();
    press(button, true);
    recognition.lang = locale();
    recognition.start();
  });
}
