package io.antiphon.acdl.engine;

import io.antiphon.acdl.AcdlTestProject;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the conversations that Amazon's reference uses to explain which arguments are carried over. */
class ResetPoliciesTest {

    private static final String WEATHER = """
            type Where { optional US_CITY city, optional DATE day }
            type Report { US_CITY city, DATE day }
            weather = utterances<Where>(["what's the weather", "what's the weather in {city}", "what's the weather in {city} on {day}"])
            average = utterances<Where>(["what's the average weather", "what's the average weather in {city} on {day}"])
            current = utterances<Where>(["what's the current weather", "what's the current weather in {city}"])
            action Report GetWeather(US_CITY city, DATE day)
            action Report GetAverageWeather(US_CITY city, DATE day)
            action Report GetCurrentWeather(US_CITY city)
            dialog Nothing Forecast(Event<Where> event, Action2<US_CITY, DATE, Report> api) {
              sample {
                asked = expect(Invoke, event)
                ensure({arguments = [api.arguments.arg0], response = whatCity}, {arguments = [api.arguments.arg1], response = whatDay})
                response(report, Notify {actionName = api}, payload = api(asked.city, asked.day))
              }
            }
            dialog Nothing Weather {
              sample { Forecast(weather, GetWeather) }
              sample { Forecast(average, GetAverageWeather) }
              sample {
                asked = expect(Invoke, current)
                ensure({arguments = [GetCurrentWeather.arguments.city], response = whatCity})
                response(report, Notify {actionName = GetCurrentWeather}, payload = GetCurrentWeather(asked.city))
              }
            }
            mySkill = skill(locales = [Locale.en_US], policies = [POLICY])
            """;

    @Test
    void eachArgumentIsAskedForAgain() {
        new AcdlTestConversation(
                        AcdlTestConversation.engine(
                                AcdlTestProject.of("""
                        type Pizza { optional Size size, optional List<Topping> toppings, optional Crust crust, optional Cheese cheese }
                        order = utterances<Pizza>(["order a pizza", "order a {size} pizza with {toppings}"])
                        action Pizza AddCustomPizzaApi(Size size, Crust crust, List<Topping> toppings, Cheese cheese)
                        a = AddCustomPizzaApi.arguments
                        dialog Order { sample {
                          p = expect(Invoke, order)
                          ensure({arguments = [a.size], response = whatSize}, {arguments = [a.toppings], response = whatToppings},
                                 {arguments = [a.crust], response = whatCrust}, {arguments = [a.cheese], response = whatCheese})
                          AddCustomPizzaApi(p.size, p.crust, p.toppings, p.cheese)
                          response(added, Notify {actionName = AddCustomPizzaApi})
                        } }
                        mySkill = skill(locales = [Locale.en_US], policies = [ResetArguments {arguments = [a.size, a.crust, a.toppings, a.cheese]}])
                        """)
                                        .types("""
                        Size: small, medium, large
                        Topping: mushrooms, pepperoni, jalapenos, green peppers, olives
                        Crust: traditional, deep-dish, thin
                        Cheese: no, light, normal, extra, double""")
                                        .prompts(
                                                "whatSize: Size?\nwhatToppings: Toppings?\nwhatCrust: Crust?\nwhatCheese: Cheese?\nadded: Added.")))
                .plays("""
                        Order a pizza.                       > Size?
                        Small.                               > Toppings?
                        Mushrooms, pepperoni, and jalapenos. > Crust?
                        Deep-dish.                           > Cheese?
                        Light cheese.                        > AddCustomPizzaApi(cheese=light, crust=deep-dish, size=small, toppings=[mushrooms,pepperoni,jalapenos]) Added.
                        Order another pizza.                 > Size?
                        Medium.                              > Toppings?
                        Green peppers and olives.            > Crust?
                        Thin.                                > Cheese?
                        Extra cheese.                        > AddCustomPizzaApi(cheese=extra, crust=thin, size=medium, toppings=[green peppers,olives]) Added.""");
    }

    @Test
    void withoutAPolicyAllIsCarriedOver() {
        weather("").plays("""
                What's the weather in Seattle on Sunday? > GetWeather(city=Seattle, day=2026-06-14) Fine in Seattle.
                What's the weather?                      > GetWeather(city=Seattle, day=2026-06-14) Fine in Seattle.""");
    }

    @Test
    void argumentThatIsNotResetIsCarriedOver() {
        weather("ResetArguments {arguments = [GetWeather.arguments.day]}").plays("""
                What's the weather in Seattle on Sunday? > GetWeather(city=Seattle, day=2026-06-14) Fine in Seattle.
                What's the weather?                      > What day?
                Wednesday.                               > GetWeather(city=Seattle, day=2026-06-1...) Fine in Seattle.""");
    }

    @Test
    void otherApisCanStillUseWhatIsReset() {
        weather("ResetArguments {arguments = [GetWeather.arguments.city, GetWeather.arguments.day]}")
                .plays("""
                What's the weather in Seattle on Sunday? > GetWeather(city=Seattle, day=2026-06-14) Fine in Seattle.
                What's the average weather?              > GetAverageWeather(city=Seattle, day=2026-06-14) Fine in Seattle.
                What's the weather?                      > What city?
                Nashville.                               > What day?
                Friday.                                  > GetWeather(city=Nashville, day=2026-06-12) Fine in Nashville.""");
    }

    @Test
    void optionalArgumentIsResetAndNotAskedFor() {
        String recipes = """
                type Wish { optional Cuisine cuisine, optional Difficulty difficulty }
                find = utterances<Wish>(["find me a recipe", "find me an {cuisine} recipe", "find me an {difficulty} recipe"])
                action Wish FindRecipe(optional Cuisine cuisine, optional Difficulty difficulty)
                dialog Find { sample {
                  wish = expect(Invoke, find)
                  FindRecipe(wish.cuisine, wish.difficulty)
                  response(found, Notify {actionName = FindRecipe})
                } }
                mySkill = skill(locales = [Locale.en_US], policies = [POLICY])
                """;
        Function<String, AcdlTestConversation> indian = policy -> new AcdlTestConversation(
                        AcdlTestConversation.engine(AcdlTestProject.of(recipes.replace("POLICY", policy))
                                .types("Cuisine: Indian, Thai\nDifficulty: easy, hard")
                                .prompts("found: Found.")))
                .plays("Find me an Indian recipe. > FindRecipe(cuisine=Indian) Found.");

        indian.apply("ResetArguments {arguments = [FindRecipe.arguments.cuisine, FindRecipe.arguments.difficulty]}")
                .plays("Find me an easy recipe. > FindRecipe(difficulty=easy) Found.");
        indian.apply("").plays("Find me an easy recipe. > FindRecipe(cuisine=Indian, difficulty=easy) Found.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ResetAllArguments {action = GetWeather}", "ResetAllArguments(GetWeather)"})
    void allIsResetAfterOneApiAndNotAfterAnother(String policy) {
        weather(policy).plays("""
                What's the weather in Seattle on Sunday? > GetWeather(city=Seattle, day=2026-06-14) Fine in Seattle.
                What's the current weather?              > What city?
                Nashville.                               > GetCurrentWeather(city=Nashville) Fine in Nashville.
                What's the weather?                      > What day?
                Friday.                                  > GetWeather(city=Nashville, day=2026-06-12) Fine in Nashville.""");
    }

    private static AcdlTestConversation weather(String policy) {
        return new AcdlTestConversation(
                AcdlTestConversation.engine(AcdlTestProject.of(WEATHER.replace("POLICY", policy))
                        .prompts("whatCity: What city?\nwhatDay: What day?\nreport: Fine in ${payload.city}.")));
    }
}
