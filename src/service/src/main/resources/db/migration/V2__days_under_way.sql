-- For H2 and PostgreSQL alike. docs/stored-formats.md describes the columns and the documents in them.
ALTER TABLE job ADD COLUMN safety_margin DOUBLE PRECISION;

ALTER TABLE job_change ADD COLUMN clock DOUBLE PRECISION;

CREATE TABLE job_day (
    id VARCHAR(36) PRIMARY KEY REFERENCES job ON DELETE CASCADE,
    document VARCHAR NOT NULL
);

CREATE INDEX job_by_age ON job (created DESC, id);
