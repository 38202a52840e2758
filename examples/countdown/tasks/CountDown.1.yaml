openapi: 3.0.0
info:
  title: Count down
  description: Counts down to zero, a number at a time.
  version: "1"
  x-amzn-alexa-access-scope: public
  x-amzn-display-details:
    de-DE: {title: Herunterzählen}
paths:
  /CountDown:
    post:
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Input"}
            examples:
              short: {value: {from: 3}}
      responses:
        "200":
          description: It has reached zero.
          content:
            application/json:
              schema: {type: object, required: [counted], properties: {counted: {type: integer}}}
components:
  schemas:
    Input:
      type: object
      required: [from]
      properties:
        from: {type: integer, minimum: 1, maximum: 100}
