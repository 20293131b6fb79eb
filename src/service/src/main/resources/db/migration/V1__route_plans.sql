-- For H2 and PostgreSQL alike. docs/service.md describes the columns and the documents in them.
CREATE TABLE job (
    id VARCHAR(36) PRIMARY KEY,
    format_version INT NOT NULL,
    name VARCHAR NOT NULL,
    limit_millis BIGINT NOT NULL,
    objectives VARCHAR NOT NULL,
    lenient BOOLEAN NOT NULL,
    speed DOUBLE PRECISION NOT NULL,
    created BIGINT NOT NULL,
    updated BIGINT NOT NULL,
    status VARCHAR NOT NULL,
    version BIGINT NOT NULL,
    spent_millis BIGINT NOT NULL,
    allowed_millis BIGINT NOT NULL,
    score VARCHAR,
    vehicles INT,
    distance DOUBLE PRECISION,
    cost DOUBLE PRECISION,
    unserved INT
);

CREATE TABLE job_input (
    id VARCHAR(36) PRIMARY KEY REFERENCES job ON DELETE CASCADE,
    body BYTEA NOT NULL
);

CREATE TABLE job_change (
    id VARCHAR(36) NOT NULL REFERENCES job ON DELETE CASCADE,
    ordinal INT NOT NULL,
    kind VARCHAR NOT NULL,
    subject VARCHAR NOT NULL,
    body BYTEA NOT NULL,
    PRIMARY KEY (id, ordinal)
);

CREATE TABLE job_result (
    id VARCHAR(36) PRIMARY KEY REFERENCES job ON DELETE CASCADE,
    plans VARCHAR NOT NULL,
    vroom_output VARCHAR NOT NULL
);
