<?xml version="1.0" encoding="UTF-8"?>
<!-- The build repeats each es-ES override for the other Spanish locales, and writes in the version. -->
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xmlns:ov="http://schemas.microsoft.com/office/taskpaneappversionoverrides"
  xsi:type="TaskPaneApp">
  <Id>dac7107c-995e-407b-a410-a93d2dc562e4</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>RC</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="RC: reinforced concrete">
    <Override Locale="es-ES" Value="RC: hormigón armado" />
  </DisplayName>
  <Description DefaultValue="Functions and calculation sheets for reinforced concrete, under Eurocode 2, the Código Estructural, ACI 318, CIRSOC 201, EHE-08 and CBH-87.">
    <Override Locale="es-ES" Value="Funciones y hojas de cálculo de hormigón armado, según el Eurocódigo 2, el Código Estructural, ACI 318, CIRSOC 201, EHE-08 y CBH-87." />
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png" />
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png" />
  <SupportUrl DefaultValue="https://localhost:3000/reference.html">
    <Override Locale="es-ES" Value="https://localhost:3000/reference.es.html" />
  </SupportUrl>
  <Hosts>
    <Host Name="Workbook" />
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1" />
      <Set Name="CustomFunctionsRuntime" MinVersion="1.3" />
      <Set Name="ExcelApi" MinVersion="1.12" />
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html" />
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long" />
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url" />
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url" />
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url" />
            </Metadata>
            <Namespace resid="Functions.Namespace" />
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title" />
            <Description resid="GetStarted.Description" />
            <LearnMoreUrl resid="Preview.Url" />
          </GetStarted>
          <FunctionFile resid="Taskpane.Url" />
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="RC.Group">
                <Label resid="Group.Label" />
                <Icon>
                  <bt:Image size="16" resid="Icon.16" />
                  <bt:Image size="32" resid="Icon.32" />
                  <bt:Image size="80" resid="Icon.80" />
                </Icon>
                <Control xsi:type="Button" id="RC.ShowPane">
                  <Label resid="Button.Label" />
                  <Supertip>
                    <Title resid="Button.Label" />
                    <Description resid="Button.Tooltip" />
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16" />
                    <bt:Image size="32" resid="Icon.32" />
                    <bt:Image size="80" resid="Icon.80" />
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url" />
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png" />
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png" />
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png" />
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html" />
        <bt:Url id="Preview.Url" DefaultValue="https://localhost:3000/preview.html" />
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js" />
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="es-ES" Value="https://localhost:3000/functions.es.json" />
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="RC" />
        <bt:String id="Group.Label" DefaultValue="RC" />
        <bt:String id="Button.Label" DefaultValue="Concrete">
          <bt:Override Locale="es-ES" Value="Hormigón" />
        </bt:String>
        <bt:String id="GetStarted.Title" DefaultValue="RC is ready">
          <bt:Override Locale="es-ES" Value="RC está listo" />
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tooltip" DefaultValue="Build a calculation sheet, find a function, or see the working of a cell.">
          <bt:Override Locale="es-ES" Value="Cree una hoja de cálculo, busque una función o vea el desarrollo de una celda." />
        </bt:String>
        <bt:String id="GetStarted.Description" DefaultValue="Choose Concrete on the Home tab, or type =RC. in a cell.">
          <bt:Override Locale="es-ES" Value="Elija Hormigón en la pestaña Inicio, o escriba =RC. en una celda." />
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
