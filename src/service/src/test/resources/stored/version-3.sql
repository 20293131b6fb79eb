-- H2 2.4.240;
;
CREATE USER IF NOT EXISTS "" PASSWORD '' ADMIN;
CREATE CACHED TABLE "PUBLIC"."flyway_schema_history"(
    "installed_rank" INTEGER NOT NULL,
    "version" CHARACTER VARYING(50),
    "description" CHARACTER VARYING(200) NOT NULL,
    "type" CHARACTER VARYING(20) NOT NULL,
    "script" CHARACTER VARYING(1000) NOT NULL,
    "checksum" INTEGER,
    "installed_by" CHARACTER VARYING(100) NOT NULL,
    "installed_on" TIMESTAMP DEFAULT CURRENT_TIMESTAMP NOT NULL,
    "execution_time" INTEGER NOT NULL,
    "success" BOOLEAN NOT NULL
);
ALTER TABLE "PUBLIC"."flyway_schema_history" ADD CONSTRAINT "PUBLIC"."flyway_schema_history_pk" PRIMARY KEY("installed_rank");
-- 4 +/- SELECT COUNT(*) FROM PUBLIC.flyway_schema_history;
INSERT INTO "PUBLIC"."flyway_schema_history" VALUES
(-1, NULL, '<< Flyway Schema History table created >>', 'TABLE', '', NULL, '', TIMESTAMP '2026-12-25 08:49:52.637181', 0, TRUE),
(1, '1', 'route plans', 'SQL', 'db/migration/V1__route_plans.sql', 927288703, '', TIMESTAMP '2026-12-25 08:49:52.720625', 16, TRUE),
(2, '2', 'days under way', 'SQL', 'db/migration/V2__days_under_way.sql', -509128948, '', TIMESTAMP '2026-12-25 08:49:52.770352', 35, TRUE),
(3, '3', 'roads', 'SQL', 'db/migration/V3__roads.sql', -753047401, '', TIMESTAMP '2026-12-25 08:49:52.800966', 23, TRUE);
CREATE INDEX "PUBLIC"."flyway_schema_history_s_idx" ON "PUBLIC"."flyway_schema_history"("success" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."JOB_CHANGE"(
    "ID" CHARACTER VARYING(36) NOT NULL,
    "ORDINAL" INTEGER NOT NULL,
    "KIND" CHARACTER VARYING NOT NULL,
    "SUBJECT" CHARACTER VARYING NOT NULL,
    "BODY" BINARY VARYING NOT NULL,
    "CLOCK" DOUBLE PRECISION
);
ALTER TABLE "PUBLIC"."JOB_CHANGE" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3E4" PRIMARY KEY("ID", "ORDINAL");
-- 2 +/- SELECT COUNT(*) FROM PUBLIC.JOB_CHANGE;
INSERT INTO "PUBLIC"."JOB_CHANGE" VALUES
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 1, 'ADD_REQUEST', '', X'7b226a6f62223a207b226964223a20352c20226c6f636174696f6e223a205b2d32392e3938352c2034302e3032355d7d7d', NULL),
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 2, 'ADD_REQUEST', '', X'7b226a6f62223a207b226964223a20362c20226c6f636174696f6e223a205b2d32392e393539352c2034302e303031375d7d7d', NULL);
CREATE CACHED TABLE "PUBLIC"."JOB_INPUT"(
    "ID" CHARACTER VARYING(36) NOT NULL,
    "BODY" BINARY VARYING NOT NULL
);
ALTER TABLE "PUBLIC"."JOB_INPUT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3" PRIMARY KEY("ID");
-- 2 +/- SELECT COUNT(*) FROM PUBLIC.JOB_INPUT;
INSERT INTO "PUBLIC"."JOB_INPUT" VALUES
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', X'7b2276656869636c6573223a205b7b226964223a20312c20227374617274223a205b2d32392e3937392c2034302e3030355d2c2022656e64223a205b2d32392e3937392c2034302e3030355d2c20226d61785f7461736b73223a20337d2c207b226964223a20322c202270726f66696c65223a202262696b65222c20227374617274223a205b2d32392e3937392c2034302e3030355d7d5d2c20226a6f6273223a205b7b226964223a20312c20226c6f636174696f6e223a205b2d32392e3937322c2034302e303135355d7d2c207b226964223a20322c20226c6f636174696f6e223a205b2d32392e39392c2034302e3032325d7d2c207b226964223a20332c20226c6f636174696f6e223a205b2d32392e3939352c2034302e3030325d7d2c207b226964223a20342c20226c6f636174696f6e223a205b2d33312c2034305d7d5d7d'),
('54bff986-816d-485f-b167-8dd85ce1a7e6', X'7b2276656869636c6573223a205b7b226964223a20312c20227374617274223a205b2d32392e3937392c2034302e3030355d2c2022656e64223a205b2d32392e3937392c2034302e3030355d2c20226d61785f7461736b73223a20327d2c207b226964223a20322c202270726f66696c65223a202262696b65222c20227374617274223a205b2d32392e3937392c2034302e3030355d7d5d2c20226a6f6273223a205b7b226964223a20312c20226c6f636174696f6e223a205b2d32392e3937322c2034302e303135355d7d2c207b226964223a20322c20226c6f636174696f6e223a205b2d32392e39392c2034302e3032325d7d2c207b226964223a20332c20226c6f636174696f6e223a205b2d32392e3939352c2034302e3030325d7d2c207b226964223a20342c20226c6f636174696f6e223a205b2d33312c2034305d7d5d7d');
CREATE CACHED TABLE "PUBLIC"."JOB_DAY"(
    "ID" CHARACTER VARYING(36) NOT NULL,
    "DOCUMENT" CHARACTER VARYING NOT NULL
);
ALTER TABLE "PUBLIC"."JOB_DAY" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_D" PRIMARY KEY("ID");
-- 1 +/- SELECT COUNT(*) FROM PUBLIC.JOB_DAY;
INSERT INTO "PUBLIC"."JOB_DAY" VALUES
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', '{"firstRelease":false,"changes":2,"costFactor":1,"costDecimals":0,"locations":7,"points":{"5":{"x":-29.985,"y":40.025},"6":{"x":-29.9595,"y":40.0017}},"taskPoints":{"job/5@5":{"x":-29.985,"y":40.025},"job/6@6":{"x":-29.9595,"y":40.0017}},"requests":["job/1","job/2","job/3","job/4","job/5","job/6"],"changed":{"job/5":{"stops":[{"id":"5","namedKind":"SINGLE","location":5,"windows":[{"open":0,"close":1152921504606846976}],"safetyMargin":0,"setup":0,"service":0,"setupByType":{},"serviceByType":{},"due":1152921504606846976,"costPerLateTime":0.0,"relations":[],"description":null}],"pickedUp":[],"delivered":[],"skills":[],"priority":0,"maxRideTime":1152921504606846976,"releaseTime":0,"prize":null,"cargo":null,"apartFrom":[]},"job/6":{"stops":[{"id":"6","namedKind":"SINGLE","location":6,"windows":[{"open":0,"close":1152921504606846976}],"safetyMargin":0,"setup":0,"service":0,"setupByType":{},"serviceByType":{},"due":1152921504606846976,"costPerLateTime":0.0,"relations":[],"description":null}],"pickedUp":[],"delivered":[],"skills":[],"priority":0,"maxRideTime":1152921504606846976,"releaseTime":0,"prize":null,"cargo":null,"apartFrom":[]}},"vehicles":[{"id":"1","maxStops":3,"end":0,"pinnedLegs":0,"pinnedReloads":{},"now":-1,"status":"IN_SERVICE","history":null,"forecast":null,"tolerances":[],"lateBreaks":{}},{"id":"2","maxStops":2147483647,"end":-1,"pinnedLegs":0,"pinnedReloads":{},"now":-1,"status":"IN_SERVICE","history":null,"forecast":null,"tolerances":[],"lateBreaks":{}}],"terms":{"movePrice":-1,"isUnderWay":false,"toleratesDelays":true},"usual":{"job/1":"1","job/2":"1","job/3":"1","job/5":"2"},"locked":{},"transfers":{},"earlier":{"job/1":"1","job/2":"1","job/3":"1","job/5":"2"}}');
CREATE CACHED TABLE "PUBLIC"."JOB_LEGS"(
    "ID" CHARACTER VARYING(36) NOT NULL,
    "PROFILE" CHARACTER VARYING NOT NULL,
    "FIRST_LOCATION" INTEGER NOT NULL,
    "END_LOCATION" INTEGER NOT NULL,
    "BODY" BINARY VARYING NOT NULL
);
ALTER TABLE "PUBLIC"."JOB_LEGS" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_D02" PRIMARY KEY("ID", "PROFILE", "FIRST_LOCATION");
-- 6 +/- SELECT COUNT(*) FROM PUBLIC.JOB_LEGS;
INSERT INTO "PUBLIC"."JOB_LEGS" VALUES
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 'car', 0, 5, X'00009702dd229702dd2200c1019419c1019419c301a314c301a3140072de0d72de0d8502e11d8502e11daf019814af019814010000000000000000'),
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 'bike', 0, 5, X'00008f04e90d8f04e90d00c705e01bc705dc1b9e039310ab03d11000e602f90de602f90d8f06c41e8f06c41e8c05b8198d05bb19010000000000000000'),
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 'car', 5, 6, X'009102b1209102b120b701bb10b701bb108701dc088d01970bff01b61bff01b61b0000'),
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 'bike', 5, 6, X'00f806d522fe06f122a803c310b403fe10e001dc08f301bc09be06b020c306cd200000'),
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 'car', 6, 7, X'00000000000000000000000000'),
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 'bike', 6, 7, X'00000000000000000000000000');
CREATE CACHED TABLE "PUBLIC"."JOB_RESULT"(
    "ID" CHARACTER VARYING(36) NOT NULL,
    "PLANS" CHARACTER VARYING NOT NULL,
    "VROOM_OUTPUT" CHARACTER VARYING NOT NULL
);
ALTER TABLE "PUBLIC"."JOB_RESULT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_5" PRIMARY KEY("ID");
-- 2 +/- SELECT COUNT(*) FROM PUBLIC.JOB_RESULT;
INSERT INTO "PUBLIC"."JOB_RESULT" VALUES
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', '{"best":[{"vehicle":"1","pinned":0,"tasks":["job/1","job/5","job/2"]},{"vehicle":"2","pinned":0,"tasks":["job/3"]}],"objectives":["vehicles","distance"],"front":[{"values":[2,11372],"routes":[{"vehicle":"1","pinned":0,"tasks":["job/5","job/2","job/3"]},{"vehicle":"2","pinned":0,"tasks":["job/1"]}]}],"convergence":[{"seconds":0.04,"figures":{"vehicles":2,"unserved":1,"distance":9331.0,"cost":1005.0,"driving":1005.0,"waiting":0.0}},{"seconds":0.263,"figures":{"vehicles":1,"unserved":1,"distance":11382.0,"cost":759.0,"driving":759.0,"waiting":0.0}},{"seconds":0.343,"figures":{"vehicles":2,"unserved":1,"distance":15847.0,"cost":1652.0,"driving":1652.0,"waiting":0.0}},{"seconds":0.504,"figures":{"vehicles":2,"unserved":2,"distance":15847.0,"cost":1652.0,"driving":1652.0,"waiting":0.0}},{"seconds":0.64,"figures":{"vehicles":2,"unserved":2,"distance":12673.0,"cost":1143.0,"driving":1143.0,"waiting":0.0}}]}', U&'{\000a  "code": 0,\000a  "summary": {\000a    "routes": 2,\000a    "unassigned": 2,\000a    "cost": 1143,\000a    "setup": 0,\000a    "service": 0,\000a    "duration": 1143,\000a    "waiting_time": 0,\000a    "distance": 12673,\000a    "priority": 0,\000a    "violations": []\000a  },\000a  "unassigned": [ {\000a    "type": "job",\000a    "id": 4,\000a    "location": [ -31.0, 40.0 ],\000a    "reason": "can never be served, because its place is more than 500 m from any road"\000a  }, {\000a    "type": "job",\000a    "id": 6,\000a    "location": [ -29.9595, 40.0017 ],\000a    "reason": "can never be served, because its place is on an island of roads, with no way there and back for any vehicle"\000a  } ],\000a  "moved": [ {\000a    "type": "job",\000a    "id": 3,\000a    "from": 1,\000a    "to": 2\000a  }, {\000a    "type": "job",\000a    "id": 5,\000a    "from": 2,\000a    "to": 1\000a  } ],\000a  "routes": [ {\000a    "vehicle": 1,\000a    "cost": 786,\000a    "setup": 0,\000a    "service": 0,\000a    "duration": 786,\000a    "waiting_time": 0,\000a    "distance": 10888,\000a    "priority": 0,\000a    "violations": [],\000a    "steps": [ {\000a      "type": "start",\000a      "location": [ -29.979, 40.005 ],\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 0,\000a      "waiting_time": 0,\000a      "duration": 0,\000a      "distance": 0,\000a      "violations": []\000a    }, {\000a      "type": "job",\000a      "id": 1,\000a      "location": [ -29.972, 40.0155 ],\000a      "job": 1,\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 278,\000a      "waiting_time": 0,\000a      "duration": 278,\000a      "distance": 4445,\000a      "violations": []\000a    }, {\000a      "type": "job",\000a      "id": 5,\000a      "location": [ -29.985, 40.025 ],\000a      "job": 5,\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 460,\000a      "waiting_time": 0,\000a      "duration": 460,\000a      "distance": 6552,\000a      "violations": []\000a    }, {\000a      "type": "job",\000a      "id": 2,\000a      "location": [ -29.99, 40.022 ],\000a      "job": 2,\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 594,\000a      "waiting_time": 0,\000a      "duration": 594,\000a      "distance": 7668,\000a      "violations": []\000a    }, {\000a      "type": "end",\000a      "location": [ -29.979, 40.005 ],\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 786,\000a      "waiting_time": 0,\000a      "duration": 786,\000a      "distance": 10888,\000a      "violations": []\000a    } ]\000a  }, {\000a    "vehicle": 2,\000a    "cost": 357,\000a    "setup": 0,\000a    "service": 0,\000a    "duration": 357,\000a    "waiting_time": 0,\000a    "distance": 1785,\000a    "priority": 0,\000a    "violations": [],\000a    "steps": [ {\000a      "type": "start",\000a      "location": [ -29.979, 40.005 ],\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 0,\000a      "waiting_time": 0,\000a      "duration": 0,\000a      "distance": 0,\000a      "violations": []\000a    }, {\000a      "type": "job",\000a      "id": 3,\000a      "location": [ -29.995, 40.002 ],\000a      "job": 3,\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 357,\000a      "waiting_time": 0,\000a      "duration": 357,\000a      "distance": 1785,\000a      "violations": []\000a    }, {\000a      "type": "end",\000a      "location": [ -29.995, 40.002 ],\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 357,\000a      "waiting_time": 0,\000a      "duration": 357,\000a      "distance": 1785,\000a      "violations": []\000a    } ]\000a  } ]\000a}\000a');
INSERT INTO "PUBLIC"."JOB_RESULT" VALUES
('54bff986-816d-485f-b167-8dd85ce1a7e6', '{"best":[{"vehicle":"1","pinned":0,"tasks":["job/3","job/4"]},{"vehicle":"2","pinned":0,"tasks":["job/1","job/2"]}],"objectives":["vehicles","distance"],"front":[{"values":[2,92124],"routes":[{"vehicle":"1","pinned":0,"tasks":["job/2","job/1"]},{"vehicle":"2","pinned":0,"tasks":["job/3","job/4"]}]}],"convergence":[{"seconds":0.027,"figures":{"vehicles":2,"unserved":0,"distance":92124.0,"cost":21343.0,"driving":21343.0,"waiting":0.0}},{"seconds":0.262,"figures":{"vehicles":2,"unserved":0,"distance":176981.0,"cost":16379.0,"driving":16379.0,"waiting":0.0}}]}', U&'{\000a  "code": 0,\000a  "summary": {\000a    "routes": 2,\000a    "unassigned": 0,\000a    "cost": 16379,\000a    "setup": 0,\000a    "service": 0,\000a    "duration": 16379,\000a    "waiting_time": 0,\000a    "distance": 176981,\000a    "priority": 0,\000a    "violations": []\000a  },\000a  "unassigned": [],\000a  "routes": [ {\000a    "vehicle": 1,\000a    "cost": 15657,\000a    "setup": 0,\000a    "service": 0,\000a    "duration": 15657,\000a    "waiting_time": 0,\000a    "distance": 173975,\000a    "priority": 0,\000a    "violations": [],\000a    "steps": [ {\000a      "type": "start",\000a      "location": [ -29.979, 40.005 ],\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 0,\000a      "waiting_time": 0,\000a      "duration": 0,\000a      "distance": 0,\000a      "violations": []\000a    }, {\000a      "type": "job",\000a      "id": 3,\000a      "location": [ -29.995, 40.002 ],\000a      "job": 3,\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 126,\000a      "waiting_time": 0,\000a      "duration": 126,\000a      "distance": 1403,\000a      "violations": []\000a    }, {\000a      "type": "job",\000a      "id": 4,\000a      "location": [ -31.0, 40.0 ],\000a      "job": 4,\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 7830,\000a      "waiting_time": 0,\000a      "duration": 7830,\000a      "distance": 87008,\000a      "violations": []\000a    }, {\000a      "type": "end",\000a      "location": [ -29.979, 40.005 ],\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 15657,\000a      "waiting_time": 0,\000a      "duration": 15657,\000a      "distance": 173975,\000a      "violations": []\000a    } ]\000a  }, {\000a    "vehicle": 2,\000a    "cost": 722,\000a    "setup": 0,\000a    "service": 0,\000a    "duration": 722,\000a    "waiting_time": 0,\000a    "distance": 3006,\000a    "priority": 0,\000a    "violations": [],\000a    "steps": [ {\000a      "type": "start",\000a      "location": [ -29.979, 40.005 ],\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 0,\000a      "waiting_time": 0,\000a      "duration": 0,\000a      "distance": 0,\000a      "violations": []\000a    }, {\000a      "type": "job",\000a      "id": 1,\000a      "location": [ -29.972, 40.0155 ],\000a      "job": 1,\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 315,\000a      "waiting_time": 0,\000a      "duration": 315,\000a      "distance": 1311,\000a      "violations": []\000a    }, {\000a      "type": "job",\000a      "id": 2,\000a      "location": [ -29.99, 40.022 ],\000a      "job": 2,\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 722,\000a      "waiting_time": 0,\000a      "duration": 722,\000a      "distance": 3006,\000a      "violations": []\000a    }, {\000a      "type": "end",\000a      "location": [ -29.99, 40.022 ],\000a      "setup": 0,\000a      "service": 0,\000a      "arrival": 722,\000a      "waiting_time": 0,\000a      "duration": 722,\000a      "distance": 3006,\000a      "violations": []\000a    } ]\000a  } ]\000a}\000a');
CREATE CACHED TABLE "PUBLIC"."JOB"(
    "ID" CHARACTER VARYING(36) NOT NULL,
    "FORMAT_VERSION" INTEGER NOT NULL,
    "NAME" CHARACTER VARYING NOT NULL,
    "LIMIT_MILLIS" BIGINT NOT NULL,
    "OBJECTIVES" CHARACTER VARYING NOT NULL,
    "LENIENT" BOOLEAN NOT NULL,
    "SPEED" DOUBLE PRECISION,
    "CREATED" BIGINT NOT NULL,
    "UPDATED" BIGINT NOT NULL,
    "STATUS" CHARACTER VARYING NOT NULL,
    "VERSION" BIGINT NOT NULL,
    "SPENT_MILLIS" BIGINT NOT NULL,
    "ALLOWED_MILLIS" BIGINT NOT NULL,
    "SCORE" CHARACTER VARYING,
    "VEHICLES" INTEGER,
    "DISTANCE" DOUBLE PRECISION,
    "COST" DOUBLE PRECISION,
    "UNSERVED" INTEGER,
    "SAFETY_MARGIN" DOUBLE PRECISION,
    "ON_ROADS" BOOLEAN DEFAULT FALSE NOT NULL
);
ALTER TABLE "PUBLIC"."JOB" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_1" PRIMARY KEY("ID");
-- 2 +/- SELECT COUNT(*) FROM PUBLIC.JOB;
INSERT INTO "PUBLIC"."JOB" VALUES
('8ad272b7-1372-4f34-80a1-17e84f1d13b0', 3, 'town', 300, '', FALSE, NULL, 1798188594431, 1798188596416, 'finished', 11, 640, 608, '[0]hard/[0/-2/0/-114300]soft', 2, 12673.0, 1143.0, 2, NULL, TRUE),
('54bff986-816d-485f-b167-8dd85ce1a7e6', 3, 'straight', 300, '', FALSE, NULL, 1798188602305, 1798188602733, 'finished', 4, 361, 300, '[0]hard/[0/0/0/-1637900]soft', 2, 176981.0, 16379.0, 0, NULL, FALSE);
CREATE INDEX "PUBLIC"."JOB_BY_AGE" ON "PUBLIC"."JOB"("CREATED" DESC NULLS LAST, "ID" NULLS FIRST);
ALTER TABLE "PUBLIC"."JOB_LEGS" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_D0" FOREIGN KEY("ID") REFERENCES "PUBLIC"."JOB"("ID") ON DELETE CASCADE NOCHECK;
ALTER TABLE "PUBLIC"."JOB_INPUT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_33" FOREIGN KEY("ID") REFERENCES "PUBLIC"."JOB"("ID") ON DELETE CASCADE NOCHECK;
ALTER TABLE "PUBLIC"."JOB_RESULT" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_57" FOREIGN KEY("ID") REFERENCES "PUBLIC"."JOB"("ID") ON DELETE CASCADE NOCHECK;
ALTER TABLE "PUBLIC"."JOB_DAY" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_D5" FOREIGN KEY("ID") REFERENCES "PUBLIC"."JOB"("ID") ON DELETE CASCADE NOCHECK;
ALTER TABLE "PUBLIC"."JOB_CHANGE" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_3E" FOREIGN KEY("ID") REFERENCES "PUBLIC"."JOB"("ID") ON DELETE CASCADE NOCHECK;
