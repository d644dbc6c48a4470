require('./lock').unlock('4921')
