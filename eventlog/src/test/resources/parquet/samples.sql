-- DuckDB 1.4 wrote the files named below, so that the reader is tested on another program's output. Apache Parquet's
-- own writer made int96-v2-pages.parquet, with the same days and with checksums on its pages.
-- Twenty invented cases have three tasks each: ten minutes long, and half an hour apart.
CREATE TABLE log AS SELECT
  9007199254740993 + n // 3 AS case_id,
  ['Prüfen', 'Decide', 'Pay'][n % 3 + 1] AS activity,
  CASE WHEN n % 3 < 2 THEN 'Clerk ' || n % 2 END AS resource,
  TIMESTAMP '2024-05-06 08:00:00.25' + to_days((n // 3)::INTEGER) + to_minutes(30 * (n % 3)) AS start_time,
  start_time + to_minutes(10) AS end_time,
  (12.5 + n // 3)::DECIMAL(8, 2) AS amount,
  (-3.25)::DECIMAL(30, 2) AS balance,
  [n, n + 1] AS tags,
  {'x': n, 'y': [n]} AS place,
  1e7::DOUBLE AS weight,
  n // 3 = 0 AS urgent,
  4000000000::UINTEGER AS account,
  '00112233-4455-6677-8899-aabbccddeeff'::UUID AS token
FROM range(60) AS numbers(n);
COPY log TO 'snappy.parquet' (COMPRESSION snappy);
COPY log TO 'gzip.parquet' (COMPRESSION gzip);
COPY log TO 'lz4.parquet' (COMPRESSION lz4_raw);
COPY log TO 'plain.parquet' (COMPRESSION uncompressed);
COPY log TO 'zstd-v2.parquet' (COMPRESSION zstd, PARQUET_VERSION v2);
COPY (SELECT case_id, activity, end_time FROM log LIMIT 3) TO 'brotli.parquet' (COMPRESSION brotli);
COPY (SELECT case_id, activity, start_time::TIMESTAMP_NS AS start_time, timezone('UTC', end_time) AS end_time FROM log LIMIT 3)
  TO 'zones.parquet';
COPY (SELECT case_id, activity, end_time::DATE AS event_date, end_time::TIME AS event_time FROM log LIMIT 3)
  TO 'two-columns.parquet';
COPY (SELECT n // 100 AS case_id, 'Step' AS activity, TIMESTAMP '2024-05-06' + to_hours(n // 100) + to_minutes(1) AS end_time
  FROM range(5000) AS numbers(n)) TO 'row-groups.parquet' (ROW_GROUP_SIZE 2048);
