package org.acme.routes;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RoutesResourceTest {
    @Test
    void plansTheDay() throws IOException {
        post(day())
                .statusCode(200)
                .body("score", equalTo("[0]hard/[0/-2/-1/-45]soft"))
                .body("routes.vehicle", contains("van"))
                .body("routes[0].stops.arrival", contains(10, 25))
                .body("unserved.id", contains("piano", "piano"));
    }

    @Test
    void saysWhatIsWrong() throws IOException {
        post(day().replace("\"capacity\": 4", "\"capacity\": -4"))
                .statusCode(400)
                .body(containsString("-4"));
        post("{}").statusCode(400).body(containsString("minutes"));
        post(day().replace(", \"due\": 60", "")).statusCode(400).body(containsString("due"));
        post(day().replace("\"bread\"", "null")).statusCode(400).body(containsString("id"));
        post(day().replace("[0, 10, 20]", "null")).statusCode(400).body(containsString("minutes"));
    }

    private static String day() throws IOException {
        return Files.readString(Path.of("day.json"));
    }

    private static ValidatableResponse post(String body) {
        return given().contentType("application/json")
                .body(body)
                .post("/routes")
                .then();
    }
}
