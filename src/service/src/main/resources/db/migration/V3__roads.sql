-- For H2 and PostgreSQL alike. docs/stored-formats.md describes the columns and the blocks of legs.
ALTER TABLE job ALTER COLUMN speed DROP NOT NULL;

ALTER TABLE job ADD COLUMN on_roads BOOLEAN DEFAULT FALSE NOT NULL;

CREATE TABLE job_legs (
    id VARCHAR(36) NOT NULL REFERENCES job ON DELETE CASCADE,
    profile VARCHAR NOT NULL,
    first_location INT NOT NULL,
    end_location INT NOT NULL,
    body BYTEA NOT NULL,
    PRIMARY KEY (id, profile, first_location)
);
