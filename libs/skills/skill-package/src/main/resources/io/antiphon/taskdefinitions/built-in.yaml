# The inputs of the tasks that Amazon defines, each in version 1.
$defs:
  Address:
    type: object
    properties:
      streetAddress: {type: string}
      locality: {type: string}
      region: {type: string}
      postalCode: {type: string}
      country: {type: string}

tasks:
  AMAZON.PrintWebPage:
    title: Print a web page
    input: &document
      type: object
      required: [title, url]
      properties:
        title: {type: string}
        description: {type: string}
        url: {type: string, format: uri}
  AMAZON.PrintPDF:
    title: Print a PDF
    input: *document
  AMAZON.PrintImage:
    title: Print an image
    input:
      type: object
      required: [title, url, imageType]
      properties:
        title: {type: string}
        description: {type: string}
        url: {type: string, format: uri}
        imageType: {type: string}
  AMAZON.ScheduleTaxiReservation:
    title: Book a taxi
    input:
      type: object
      properties:
        partySize: {type: integer, minimum: 1}
        pickupTime: {type: string}
        pickupLocation: {$ref: "#/$defs/Address"}
        dropoffLocation: {$ref: "#/$defs/Address"}
  AMAZON.ScheduleFoodEstablishmentReservation:
    title: Book a table
    input:
      type: object
      required: [restaurant]
      properties:
        startTime: {type: string}
        # Amazon's SDKs send it as a string, and other libraries as a number.
        partySize: {type: [integer, string]}
        restaurant:
          type: object
          properties:
            name: {type: string}
            location: {$ref: "#/$defs/Address"}
