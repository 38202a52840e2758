on:
  # A real skill would call its backend here.
  api:getForecast:
    result: { city: '{{arguments.city}}', high: 21 }
