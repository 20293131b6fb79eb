package io.github.tandemsolver.formats.api;

/** The format of an instance file. Later releases may add formats. */
public enum Format {
    /** Pairs in the plane, by Li and Lim. */
    LI_LIM,
    /** Pairs with road travel times, by Sartori and Buriol. */
    SARTORI_BURIOL,
    /** Simultaneous pickup and delivery in the plane, by Wang and Chen. */
    WANG_CHEN,
    /** Simultaneous pickup and delivery on roads, from JD Logistics. */
    JD,
    /** The JSON of the VROOM project. */
    VROOM,
    /** Deliveries with time windows in the plane, by Solomon, and by Gehring and Homberger. */
    SOLOMON,
    /** The keywords and sections of VRPLIB and TSPLIB. */
    VRPLIB,
    /** Deliveries from several depots in the plane, by Cordeau. */
    CORDEAU_MULTI_DEPOT,
    /** Passengers with a limit on their ride, in the plane, by Cordeau. */
    CORDEAU_DIAL_A_RIDE,
    /** Orders and vehicles, in CSV files or in a workbook. */
    SPREADSHEET
}
