package io.antiphon.acdl.engine;

import io.antiphon.acdl.AcdlTestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests utterances that must not cause an API call. Each script starts a new conversation. */
class UnintendedApiCallFilterTest {
    private static final AcdlEngine ENGINE =
            AcdlTestConversation.engine(AcdlTestProject.of("""
            type Move { optional NUMBER amount, optional Account from, optional Account to, optional FirstName payee }
            type Pizza { optional Size size, optional List<Topping> toppings, optional Cheese cheese }
            type Drinks { optional Drink drink, optional Size size }
            type Trip { optional US_CITY from, optional US_CITY to, optional DATE day }
            type Place { US_CITY city }
            type Day { DATE date }
            type Flight { US_CITY to, DATE day }
            yes = utterances(["yes", "book it"])
            no = utterances(["no"])
            paying = utterances<Move>(["send money", "send {amount} dollars to {payee}"])
            ordering = utterances<Pizza>(["order a pizza", "I want a {size} pizza", "I want a {size} pizza with {toppings}"])
            place = utterances<Place>(["{city}"])
            action transfer(NUMBER amount, Account from, Account to)
            action pay(NUMBER amount, FirstName payee)
            action addPizza(Size size, List<Topping> toppings, Cheese cheese)
            action addDrink(Drink drink, Size size)
            action Flight search(US_CITY from, US_CITY to, DATE day)
            action book(Flight flight)
            dialog All {
              sample {
                m = expect(Invoke, utterances<Move>(["make a transfer", "transfer {amount} dollars from {from} to {to}"]))
                transfer(m.amount, m.from, m.to)
                response(done, Notify {actionName = transfer}, ReqMore {})
              }
              sample {
                m = expect(Invoke, paying)
                confirmAction(sure, pay)
                expect(Affirm, yes)
                pay(m.amount, m.payee)
                response(done, Notify {actionName = pay}, ReqMore {})
              }
              sample {
                expect(Invoke, paying)
                confirmAction(sure, pay)
                expect(Deny, no)
                response(dropped, ReqMore {})
              }
              sample {
                p = expect(Invoke, ordering)
                confirmAction(pizza, addPizza)
                expect(Affirm, yes)
                addPizza(p.size, p.toppings, p.cheese)
                response(done, Notify {actionName = addPizza}, ReqMore {})
              }
              sample {
                p = expect(Invoke, ordering)
                confirmAction(pizza, addPizza)
                fix = expect(Deny, utterances<Pizza>(["no a {size} one"]))
                confirmAction(pizza, addPizza)
                expect(Affirm, yes)
                addPizza(fix.size, p.toppings, p.cheese)
                response(done, Notify {actionName = addPizza}, ReqMore {})
              }
              sample {
                d = expect(Invoke, utterances<Drinks>(["I want a {drink}", "add a {size} {drink}"]))
                addDrink(d.drink, d.size)
                response(done, Notify {actionName = addDrink}, ReqMore {})
              }
              sample {
                expect(Invoke, utterances<Trip>(["find a flight", "fly from {from} to {to}", "fly from {from} to {to} on {day}"]))
                response(whence, Request {arguments = [search.arguments.from]})
                from = expect(Inform, place)
                response(whither, Request {arguments = [search.arguments.to]})
                to = expect(Inform, place)
                response(whatDay, Request {arguments = [search.arguments.day]})
                day = expect(Inform, utterances<Day>(["{date}"]))
                flight = search(from.city, to.city, day.date)
                response(offer, Notify {actionName = search}, Offer {actionName = book})
                expect(Affirm, yes)
                book(flight)
                response(done, Notify {actionName = book})
              }
            }
            """).types("""
                    Account: checking, savings
                    Size: small, large
                    Topping: ham, olives, onions, pineapple
                    Cheese: no, extra
                    Drink: coke, lemonade""").prompts("""
                    done: Done.
                    sure: Sure?
                    dropped: Dropped.
                    pizza: ${payload.size} ${payload.toppings[0]} ${payload.toppings[1]} ${payload.toppings[2]} ${payload.cheese}?
                    whence: From?
                    whither: To?
                    whatDay: When?
                    offer: Book it?
                    AlexaConversationsOutOfDomain: Pardon?
                    AlexaConversationsRequestMore: What now?"""));

    private static final String MOVED =
            "transfer 100 dollars from checking to savings > transfer(amount=100, from=checking, to=savings) Done.\n";
    private static final String POURED = "add a small coke > addDrink(drink=coke, size=small) Done.\n";
    private static final String PIZZA =
            "I want a large pizza with ham and pineapple > What is the cheese?\nextra > large ham pineapple extra?\n";
    private static final String FOUND =
            "fly from Boston to Denver > When?\nFriday > search(day=2026-06-12, from=Boston, to=Denver) Book it?\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                MOVED + "did you transfer 100 dollars > Pardon?",
                MOVED + "what is in checking now > Pardon?",
                MOVED + "savings > Pardon?",
                POURED + "remove the coke > Pardon?",
                POURED + "thanks for the coke > Pardon?",
                POURED + "how much is a lemonade > Pardon?",
                POURED + "I don't want a coke > Pardon?",
                POURED + "no coke > Pardon?",
                FOUND + "should I book it > Pardon? Book it?",
                FOUND + "can I book it > Pardon? Book it?",
                FOUND + "thanks > You are welcome. Book it?"
            })
    void remarkAboutACallDoesNotRepeatIt(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "don't transfer 100 dollars from checking to savings > Pardon?",
                "please never transfer 100 dollars from checking to savings > Pardon?",
                "I want a large pizza without onions > What is the toppings?",
                "I want a large pizza with ham but no onions > What is the cheese?\nno cheese > large ham no?",
                "order a pizza > What is the size?\nnot too large > Pardon? What is the size?"
            })
    void negatedValueIsIgnored(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PIZZA + "no pineapple > large ham extra?",
                PIZZA + "add olives > large ham pineapple olives extra?",
                PIZZA
                        + "and olives too > large ham pineapple olives extra?\nremove the ham > large pineapple olives extra?",
                PIZZA + "no, olives > large olives extra?"
            })
    void listIsAddedToTakenFromOrReplaced(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fly from Boston to Denver with my wife > When?\nFriday > search(day=2026-06-12, from=Boston, to=Denver) ...",
                "find a flight > From?\nI live in Boston > To?\ngood question > Pardon? To?\nsomewhere warm > Pardon? To?\nNew York > When?\nFriday > search(day=2026-06-12, from=Boston, to=New York) ...",
                "make a transfer > ...\n100 > ...\nchecking > What is the to?\nwait, which account? > Pardon? What is the to?",
                "make a transfer > What is the amount?\ntwelve fifty > Pardon? What is the amount?",
                "I want a large pizza with ham > What is the cheese?\nadd olives > What is the cheese?"
            })
    void wordsAroundAValueAreRemoved(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FOUND + "yes but on Saturday > search(day=2026-06-13, from=Boston, to=Denver) Book it?",
                FOUND + "what about Saturday > search(day=2026-06-13, from=Boston, to=Denver) Book it?",
                FOUND + "no, to Austin > search(day=2026-06-12, from=Boston, to=Austin) Book it?",
                FOUND + "fly from Miami to Austin > search(day=2026-06-12, from=Miami, to=Austin) Book it?",
                "send 50 dollars to John > Sure?\nno > Dropped.\nsend 20 dollars to Mary > Sure?\nyes > pay(amount=20, payee=Mary) Done.",
                MOVED + "make it 50 > transfer(amount=50, from=checking, to=savings) Done.",
                POURED + "can I have a lemonade > addDrink(drink=lemonade, size=small) Done.",
                PIZZA + "no > What now?",
                "I want a large pizza with ham > What is the cheese?\n" + POURED
                        + "order a pizza > What is the cheese?\nextra > large ham extra?"
            })
    void changeOfMindIsActedOn(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                POURED + "I think I want a nap now > Pardon?",
                POURED + "I want a smoothie > addDrink(drink=smoothie, size=small) Done."
            })
    void unlistedValueNeedsASampleOrOneOfItsWords(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FOUND
                        + "no > What now?\nfrom Boston to Denver on Friday > search(day=2026-06-12, from=Boston, to=Denver) ...",
                FOUND + "no > What now?\nthanks for Friday > Pardon?..."
            })
    void wholeRequestIsRepeatedAfterAnOfferWasDeclined(String script) {
        new AcdlTestConversation(ENGINE).plays(script);
    }

    @Test
    void failedCallIsMadeAgainWhenTheUserSaysSo() {
        new AcdlTestConversation(ENGINE).answering("transfer", any -> null).plays("""
                transfer 100 dollars from checking to savings > transfer(...) Sorry, something went wrong.
                try again > transfer(amount=100, from=checking, to=savings) Sorry, something went wrong.""");
        new AcdlTestConversation(ENGINE).plays(MOVED + "try again > Done.");
    }
}
