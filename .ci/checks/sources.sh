# The shop's plan from PostgreSQL, from Parquet and through a plugged-in driver is its plan from CSV. Everything is on loopback.
compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || install postgresql
bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
inventory=$PWD/inventory
"$inventory" --version
work=$(mktemp -d)
port=${POSTGRES_PORT:-18732}

# PostgreSQL refuses to run as root.
owner() { if [ "$(id -u)" = 0 ]; then runuser -u postgres -- "$@"; else "$@"; fi; }
stop() { owner "$bin/pg_ctl" -D "$work/pg/data" -m immediate stop >/dev/null 2>&1 || true; }
trap 'stop; rm -rf "$work"' EXIT
sql() { PGPASSWORD=$SHOP_PASSWORD "$bin/psql" -XqAt -v ON_ERROR_STOP=1 -h 127.0.0.1 -p "$port" -U planner postgres "$@"; }
duckdb() { java -cp "$work/drivers/*" "$checks/RunSql.java" jdbc:duckdb: "$@"; }

# Takes a name, and plans by the settings file of that name.
same_plan() {
  "$inventory" plan --settings "$1.yaml" --output "$1.csv" "${@:2}" 2>"$1.log" || { cat "$1.log"; return 1; }
  cmp weekly.csv "$1.csv"
}

# Takes the words of the message, the history's query, and the database if it is another.
refused() {
  printf 'version: 1\nholding-cost: 1\nfill-rate: 0.9\ndatabase: %s\nhistory:\n  query: |\n    %s\n' "${3:-$database}" "$2" >refused.yaml
  local status=0
  "$inventory" plan --settings refused.yaml --output refused.csv --report refused.html --save-settings refused.yml 2>refused.log || status=$?
  cat refused.log
  [ $status = 2 ]
  grep -q "$1" refused.log
  if grep -q "$SHOP_PASSWORD" refused.log; then return 1; fi
  [ "$(echo refused.*)" = "refused.log refused.yaml" ]
}

mvn --batch-mode --quiet --non-recursive dependency:copy -Dartifact=org.duckdb:duckdb_jdbc:1.5.6.0 -DoutputDirectory="$work/drivers"
checks=$PWD/.ci/checks
cp examples/shop/* "$work"
cd "$work"
"$inventory" plan --settings weekly.yaml --output weekly.csv 2>/dev/null
[ "$(wc -l <weekly.csv)" = "$(wc -l <products.csv)" ]
rest=$(grep -Ev '^(history|items|suppliers|open-orders):' weekly.yaml)

export SHOP_PASSWORD=secret-$RANDOM$RANDOM
chmod 755 "$work"
mkdir pg
echo "$SHOP_PASSWORD" >pg/password
[ "$(id -u)" != 0 ] || chown -R postgres pg
owner "$bin/initdb" -D pg/data -U planner --pwfile pg/password -A scram-sha-256 -E UTF8 --no-locale --no-sync >/dev/null
owner "$bin/pg_ctl" -D pg/data -l pg/log -w -o "-p $port -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off" start >/dev/null
sql <<'SQL'
create table sales ("Date" timestamptz, "SKU" text, "Quantity" integer);
create table products ("SKU" varchar(20), "Description" text, "Category" text, "Supplier" text, "Unit cost" numeric(9, 3),
  "Pack size" smallint, "Lead time" text, "Discontinued" boolean, "Like" text);
create table stock ("SKU" char(12), "On hand" double precision, "Allocated" real);
create table suppliers ("Supplier" text, "Lead time (days)" bigint, "Order days" text, "Min order value" numeric, "Order cost" numeric);
create table orders ("PO" text, "SKU" text, "Quantity" integer, "Received" integer, "Due date" date);
set time zone 'UTC';
\copy sales from sales-lines.csv csv header
\copy products from products.csv csv header
\copy stock from stock.csv csv header
\copy suppliers from suppliers.csv csv header
\copy orders from open-orders.csv csv header
SQL
database="{url: 'jdbc:postgresql://127.0.0.1:$port/postgres', user: planner, password-env: SHOP_PASSWORD}"

echo "PostgreSQL gives the same plan in any time zone, and its password is in nothing that is written"
cat >postgres.yaml <<YAML
$rest
database: $database
history: {query: select * from sales}
items: [{query: select * from products}, {query: select * from stock}]
suppliers: {query: select * from suppliers}
open-orders: {query: select * from orders}
YAML
JAVA_OPTS=-Duser.timezone=America/Los_Angeles same_plan postgres --report report.html --save-settings saved.yaml
same_plan saved --today 2025-12-29
if grep "$SHOP_PASSWORD" ./*.{log,csv,yaml,html}; then exit 1; fi

echo "200 MB of rows stream through a heap of 64 MB"
cat >large.yaml <<YAML
version: 1
database: $database
history:
  query: select n % 5 as sku, date '2024-01-01' + n % 99 as date, 1 as quantity, repeat('x', 2000) as remark from generate_series(1, 100000) n
YAML
JAVA_OPTS=-Xmx64m "$inventory" plan --settings large.yaml --holding-cost 1 --fill-rate 0.9 --output large.csv 2>/dev/null
[ "$(wc -l <large.csv)" = 6 ]

echo "A wrong password, a query that writes and a session that is ended write nothing"
SHOP_PASSWORD=wrong-$RANDOM refused 'cannot connect' 'select * from sales'
refused 'read-only' 'delete from sales returning *'
refused 'was lost' 'select n, case when n = 5000 then pg_terminate_backend(pg_backend_pid()) end from generate_series(1, 9000) n'

echo "A server that dies in the middle of the rows writes nothing"
refused 'was lost' 'select n, case when n = 5000 then pg_sleep(30)::text end from generate_series(1, 9000) n' &
run=$!
until [ "$(sql -c "select count(*) from pg_stat_activity where wait_event = 'PgSleep'")" = 1 ]; do kill -0 $run; sleep 0.1; done
stop
wait $run

echo "Parquet that DuckDB wrote gives the same plan, and so does DuckDB's driver from a plugin folder"
copies=()
for table in sales-lines products stock suppliers open-orders; do
  copies+=("copy (from '$table.csv') to '$table.parquet' (compression zstd, row_group_size 2048)")
done
duckdb "${copies[@]}"
sed 's/\.csv/.parquet/g' weekly.yaml >parquet.yaml
same_plan parquet
sed "s/^history:.*/database: 'jdbc:duckdb:'\nhistory: {query: from 'sales-lines.parquet'}/" weekly.yaml >plugin.yaml
same_plan plugin --plugins drivers

echo "DuckDB reads the same plan from our Parquet as from our CSV"
"$inventory" plan --settings weekly.yaml --output plan.parquet 2>/dev/null
duckdb "create table plan as from 'plan.parquet' limit 0" "copy plan from 'weekly.csv' (header)" \
  "select count(*) from (from plan intersect all from 'plan.parquet')" "select count(*) from 'plan.parquet'" \
  "select distinct typeof(order_now) from 'plan.parquet'" >answers
rows=$(($(wc -l <weekly.csv) - 1))
diff answers <(printf '%s\n' $rows $rows DOUBLE)
if ls "$(dirname "$inventory")"/inventory-app/target/launcher/lib | grep -i hadoop; then exit 1; fi
