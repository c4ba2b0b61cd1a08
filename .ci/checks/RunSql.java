import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Takes a JDBC address and statements, runs them, and prints the first column of any result. */
final class RunSql {
    public static void main(String[] arguments) throws SQLException {
        try (Connection connection = DriverManager.getConnection(arguments[0])) {
            for (String sql : List.of(arguments).subList(1, arguments.length)) {
                try (Statement statement = connection.createStatement()) {
                    for (ResultSet rows = statement.execute(sql) ? statement.getResultSet() : null;
                            rows != null && rows.next(); ) {
                        System.out.println(rows.getString(1));
                    }
                }
            }
        }
    }
}
