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

wording:
  en: "Your order from {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' It should arrive on ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  de: "Deine Bestellung bei {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Voraussichtliche Lieferung: ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  es: "Tu pedido de {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Entrega prevista: ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  fr: "Votre commande chez {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Livraison prévue : ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  it: "Il tuo ordine da {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Consegna prevista: ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  pt: "Seu pedido de {{order.seller.name}} {{worded.state.status}}.{{state.deliveryDetails.expectedArrival ? ' Entrega prevista: ' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? '.' : ''}}"
  ja: "{{order.seller.name}}でのご注文{{worded.state.status}}。{{state.deliveryDetails.expectedArrival ? 'お届け予定は' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? 'です。' : ''}}"

words:
  en:
    PREORDER_RECEIVED: has been received as a pre-order
    ORDER_RECEIVED: has been received
    ORDER_PREPARING: is being prepared
    ORDER_SHIPPED: has shipped
    ORDER_OUT_FOR_DELIVERY: is out for delivery
    ORDER_DELIVERED: has been delivered
  de:
    PREORDER_RECEIVED: ist als Vorbestellung eingegangen
    ORDER_RECEIVED: ist eingegangen
    ORDER_PREPARING: wird vorbereitet
    ORDER_SHIPPED: wurde versandt
    ORDER_OUT_FOR_DELIVERY: ist in Zustellung
    ORDER_DELIVERED: wurde zugestellt
  es:
    PREORDER_RECEIVED: se ha recibido como reserva
    ORDER_RECEIVED: se ha recibido
    ORDER_PREPARING: se está preparando
    ORDER_SHIPPED: se ha enviado
    ORDER_OUT_FOR_DELIVERY: está en reparto
    ORDER_DELIVERED: se ha entregado
  fr:
    PREORDER_RECEIVED: a été reçue en précommande
    ORDER_RECEIVED: a été reçue
    ORDER_PREPARING: est en préparation
    ORDER_SHIPPED: a été expédiée
    ORDER_OUT_FOR_DELIVERY: est en cours de livraison
    ORDER_DELIVERED: a été livrée
  it:
    PREORDER_RECEIVED: è stato ricevuto come preordine
    ORDER_RECEIVED: è stato ricevuto
    ORDER_PREPARING: è in preparazione
    ORDER_SHIPPED: è stato spedito
    ORDER_OUT_FOR_DELIVERY: è in consegna
    ORDER_DELIVERED: è stato consegnato
  pt:
    PREORDER_RECEIVED: foi recebido como pré-venda
    ORDER_RECEIVED: foi recebido
    ORDER_PREPARING: está sendo preparado
    ORDER_SHIPPED: foi enviado
    ORDER_OUT_FOR_DELIVERY: saiu para entrega
    ORDER_DELIVERED: foi entregue
  ja:
    PREORDER_RECEIVED: を予約として承りました
    ORDER_RECEIVED: を承りました
    ORDER_PREPARING: を準備しています
    ORDER_SHIPPED: を発送しました
    ORDER_OUT_FOR_DELIVERY: は配達中です
    ORDER_DELIVERED: をお届けしました
