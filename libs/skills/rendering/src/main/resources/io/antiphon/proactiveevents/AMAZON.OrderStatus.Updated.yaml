schema:
  type: object
  required: [state, order]
  properties:
    state:
      type: object
      required: [status]
      properties:
        status: {enum: [PREORDER_RECEIVED, ORDER_RECEIVED, ORDER_PREPARING, ORDER_SHIPPED, ORDER_OUT_FOR_DELIVERY, ORDER_DELIVERED]}
        enterTimestamp: {type: string, format: date-time}
        deliveryDetails:
          type: object
          properties:
            expectedArrival: {type: string, format: date-time}
    order:
      type: object
      required: [seller]
      properties:
        seller: {$ref: "#/$defs/named"}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}
