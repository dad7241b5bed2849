/** The error with which a request fails when there is no connection to ECB's server. */
export class ServerAway extends Error {
    /** If the request `wasSent`, the server may have carried it out. */
    constructor(readonly wasSent: boolean) {
        super(wasSent ? 'the connection to the server was lost' : 'the server cannot be reached');
    }
}
