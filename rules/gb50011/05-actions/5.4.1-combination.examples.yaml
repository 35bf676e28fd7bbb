format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 5.4.1 the factors of 2010
    given: {seismicGravityFactor: 1.2, horizontalSeismicFactor: 1.3, favourableGravityFactor: 1.05, verticalSeismicFactor: 1.3, accompanyingSeismicFactor: 0.4,
      windWithEarthquake: true, windLoadFactor: 1.4, windGoverns: true}
    expect: {5.4.1/gravity: fail 1.0833, 5.4.1/horizontal: fail 1.0769, 5.4.1/favourable: fail 1.05, 5.4.1/vertical: fail 1.0769, 5.4.1/accompanying: fail 1.25, 5.4.1/wind: fail 1.0714}
  - name: 5.4.1 today's factors
    given: {seismicGravityFactor: 1.3, horizontalSeismicFactor: 1.4, favourableGravityFactor: 1.0, verticalAnalysed: true, verticalSeismicFactor: 1.4, accompanyingSeismicFactor: 0.5,
      windWithEarthquake: true, windLoadFactor: 1.5}
    expect: {5.4.1/gravity: pass 1, 5.4.1/horizontal: pass 1, 5.4.1/favourable: pass 1, 5.4.1/vertical: pass 1, 5.4.1/accompanying: pass 1, 5.4.1/wind: pass 1, psi_wind: 0.2}
  - name: 5.4.1 too small a share of the wind
    given: {windWithEarthquake: true, windLoadFactor: 1.5, seismicWindShare: 0.1, windGoverns: true}
    expect: {5.4.1/wind: fail 2}
  - name: 5.4.1 neither wind nor a vertical earthquake
    given: {verticalAnalysed: false, windGoverns: false, 1: {windDrift: 1/900, seismicDrift: 1/800}}
    expect: {5.4.1/vertical: not-applicable, 5.4.1/wind: not-applicable}
  - name: 5.4.1 the drifts show that wind governs
    given: {windWithEarthquake: false, windGoverns: false, 1: {windDrift: 1/700, seismicDrift: 1/800}}
    expect: {5.4.1/wind: fail caution}
  - name: 5.4.1 nothing is given
    expect: {5.4.1/gravity: needs-data, 5.4.1/vertical: needs-data, 5.4.1/wind: needs-data building.windGoverns}
