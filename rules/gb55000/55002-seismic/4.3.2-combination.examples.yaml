format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 55002-4.3.2-a the factors of 2010
    given: {seismicGravityFactor: 1.2, horizontalSeismicFactor: 1.3, favourableGravityFactor: 1.05, verticalSeismicFactor: 1.3, accompanyingSeismicFactor: 0.4,
      windWithEarthquake: true, windLoadFactor: 1.4, windGoverns: true}
    expect: {55002-4.3.2/gravity: fail 1.0833, 55002-4.3.2/horizontal: fail 1.0769, 55002-4.3.2/favourable: fail 1.05, 55002-4.3.2/vertical: fail 1.0769, 55002-4.3.2/accompanying: fail 1.25, 55002-4.3.2/wind: fail 1.0714}
  - name: 55002-4.3.2 today's factors
    given: {seismicGravityFactor: 1.3, horizontalSeismicFactor: 1.4, favourableGravityFactor: 1.0, verticalAnalysed: true, verticalSeismicFactor: 1.4, accompanyingSeismicFactor: 0.5,
      windWithEarthquake: true, windLoadFactor: 1.5}
    expect: {55002-4.3.2/gravity: pass 1, 55002-4.3.2/horizontal: pass 1, 55002-4.3.2/favourable: pass 1, 55002-4.3.2/vertical: pass 1, 55002-4.3.2/accompanying: pass 1, 55002-4.3.2/wind: pass 1, psi_wind: 0.2}
  - name: 55002-4.3.2 too small a share of the wind
    given: {windWithEarthquake: true, windLoadFactor: 1.5, seismicWindShare: 0.1, windGoverns: true}
    expect: {55002-4.3.2/wind: fail 2}
  - name: 55002-4.3.2 neither wind nor a vertical earthquake
    given: {verticalAnalysed: false, windGoverns: false, 1: {windDrift: 1/900, seismicDrift: 1/800}}
    expect: {55002-4.3.2/vertical: not-applicable, 55002-4.3.2/wind: not-applicable}
  - name: 55002-4.3.2 the drifts show that wind governs
    given: {windWithEarthquake: false, windGoverns: false, 1: {windDrift: 1/700, seismicDrift: 1/800}}
    expect: {55002-4.3.2/wind: fail caution}
  - name: 55002-4.3.2 nothing is given
    expect: {55002-4.3.2/gravity: needs-data, 55002-4.3.2/vertical: needs-data, 55002-4.3.2/wind: needs-data building.windGoverns}
