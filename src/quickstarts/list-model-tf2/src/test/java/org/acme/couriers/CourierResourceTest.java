package org.acme.couriers;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CourierResourceTest {
    @Test
    void plansTheRide() {
        given().post("/couriers")
                .then()
                .statusCode(200)
                .body("score", equalTo("[0]hard/[0/0/-1/-45]soft"))
                .body("routes[0].stops.id", contains("bakery", "cafe"));
    }
}
